import type { Box, Size } from '../../dom/measuring/geometry.js';
import type { Appearance } from './appearance.js';

/** How a part takes the room: all of it, as much as its ratio allows, or none. */
export type Shape = 'stretch' | 'fit' | 'leave';

/** What is being tried on a part. Looking at the result may lead to another. */
export interface Attempt {
  shape: Shape;
  /** How much of the room that it could have it is given, from 0 to 1. */
  portion: number;
  /** Whether the drawing is sized itself, as a picture is, and not by a script that follows a box. */
  sizesDrawing: boolean;
}

/** A box as it was on the page. */
export interface ClosedBox extends Box {
  /** What its padding and border add to its content. */
  edges: Size;
  /** By how much its content was too tall for it. */
  overflow: number;
  padding: string;
}

/** Something that an element is there for, and that should take the room. */
export interface Part {
  /** What is seen to grow: a chart, a map, a picture, a scroller. */
  drawing: HTMLElement;
  /** How it came to be chosen. A `'box'` has nothing to show for it until its content is seen to follow. */
  kind: 'named' | 'drawing' | 'box';
  /** The boxes of the page's author around the drawing, outermost first. The rest are the widget's. */
  wrappers: HTMLElement[];
  /** The drawing and its wrappers on the page. */
  closed: Map<Element, ClosedBox>;
  closedAppearance: Appearance;
  /** How much of its wrapper's height the widget left unused there. */
  unused: number;
  /** The part of the closed element that it had to itself, from 0 to 1. */
  share: number;
  attempt: Attempt;
  /** Those of its boxes that have to be given a height for the drawing to get one. */
  sized: HTMLElement[];
  /** Whether the page's own CSS passes the element's height on to it. */
  followsElement?: boolean;
}

/** The boxes that may be given a size, outermost first. There is always one. */
export const boxesOf = ({ wrappers, drawing, attempt }: Part): HTMLElement[] =>
  attempt.sizesDrawing || !wrappers.length ? [...wrappers, drawing] : wrappers;

export const innermostOf = (part: Part): HTMLElement => boxesOf(part).at(-1)!;

/** The height that the drawing could use on the page. */
export const roomOf = ({ closedAppearance, unused, attempt }: Part): number =>
  closedAppearance.height + (attempt.sizesDrawing ? 0 : unused);
