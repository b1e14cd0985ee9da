import { intersect, type Box, type Size } from '../../dom/geometry.js';
import type { Appearance } from './appearance.js';

/** What is being tried on a fill target. Checking the result may lead to another attempt. */
export interface Attempt {
  /** It takes all of the room, as much as its ratio allows, or none. */
  shape: 'stretch' | 'fit' | 'leave';
  /** How much of that room it is given, from 0 to 1. */
  portion: number;
  /** Whether the drawing is sized directly, as a picture is, and not by a script that follows a box. */
  sizesDrawing: boolean;
}

/** One of a fill target's boxes, with its measurements from the closed element. */
export interface TargetBox extends Box {
  /** Changes when the app renders the box again. */
  node: HTMLElement;
  /** What its padding and border add to its content. */
  edges: Size;
  padding: string;
  /** By how much its content was too tall for it. */
  overflow: number;
  /** Whether it would keep its height if it were empty. */
  hasOwnHeight?: boolean;
  /** Whether it has to be given a height for the drawing to get one. */
  isSized?: boolean;
}

/** What an element is there for, and so gets its spare height. */
export interface FillTarget {
  /** What is seen to grow: a chart, a map, a picture, a scroller. */
  drawing: TargetBox;
  /** The page's own boxes around the drawing, outermost first. Any others are the widget's. */
  wrappers: TargetBox[];
  /** How it was chosen. A `'box'` is only a candidate until its content is seen to follow it. */
  kind: 'named' | 'drawing' | 'box';
  closedAppearance: Appearance;
  /** How much of its wrapper's height the widget left unused in the closed element. */
  unused: number;
  /** Its share of the closed element's area, from 0 to 1. */
  share: number;
  attempt: Attempt;
  /** Whether the page's own CSS passes the element's height on to it. */
  followsElement?: boolean;
}

/** The boxes that may be given a size, outermost first. There is always one. */
export const boxesOf = ({ wrappers, drawing, attempt }: FillTarget): TargetBox[] =>
  attempt.sizesDrawing || !wrappers.length ? [...wrappers, drawing] : wrappers;

export const nodesOf = ({ wrappers, drawing }: FillTarget): HTMLElement[] =>
  [...wrappers, drawing].map(({ node }) => node);

export const innermostOf = (target: FillTarget): TargetBox => boxesOf(target).at(-1)!;

/** The innermost box that is sized. Those inside it follow it. */
export const leafOf = (target: FillTarget): TargetBox =>
  boxesOf(target).findLast(({ isSized }) => isSized)!;

/** The height that the drawing could use in the closed element. */
export const closedRoomOf = ({ closedAppearance, unused, attempt }: FillTarget): number =>
  closedAppearance.height + (attempt.sizesDrawing ? 0 : unused);

/** Whether two boxes share most of the shorter one's height. */
export const isSideBySide = (first: Box, second: Box): boolean =>
  intersect({ ...first, x: 0 }, { ...second, x: 0 }).height >
  Math.min(first.height, second.height) / 2;
