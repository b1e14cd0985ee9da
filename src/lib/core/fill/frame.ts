import { holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/measuring/geometry.js';
import { measurerIn } from '../../dom/measuring/measure.js';
import type { Undo } from '../../dom/undo.js';
import { ratioOf } from './appearance.js';
import { boxesOf, roomOf, type Part } from './part.js';
import { contentWidthOf } from './room.js';

/** A box that is larger than a drawing by less than this, in pixels, only wraps it. */
const SNUG = 10;
/** A picture is blurred beyond this many times the size of its file. */
const MOST_ENLARGED = 2;

/**
 * The box that keeps a part at its ratio, in the middle of the room. It is the outermost that only
 * wraps the drawing, so that what lies over the drawing stays in its place.
 */
export class Frame {
  /** The frame, and the boxes inside it. */
  #boxes: HTMLElement[];
  #portion: number;
  #room: number;
  #ratio: number;
  /** What the boxes add to the drawing's width. */
  #edges = 0;
  #width: number;
  #mostGrowth: number;
  #margins: number[];

  constructor(part: Part, element: HTMLElement) {
    const { drawing, closed, closedAppearance, attempt } = part;
    const all = boxesOf(part);
    const inner = closed.get(all.at(-1)!)!;
    const start = all.findIndex((box) => {
      const { width, height } = closed.get(box)!;
      return width - inner.width < SNUG && height - inner.height < SNUG;
    });
    this.#boxes = all.slice(start);
    this.#portion = attempt.portion;
    const isScaled = attempt.sizesDrawing && drawing.matches('svg');
    const { edges } = closed.get(drawing)!;
    const content = {
      width: closedAppearance.width - edges.width,
      height: closedAppearance.height - edges.height,
    };
    this.#room = roomOf(part) - edges.height;
    this.#ratio = ratioOf((isScaled && closedAppearance.grid) || content);
    for (const box of new Set([...this.#boxes, drawing]))
      this.#edges += closed.get(box)!.edges.width;

    const [frame] = this.#boxes;
    const isScripted = frame === drawing && !attempt.sizesDrawing;
    this.#width = isScripted ? contentWidthOf(element) : measurerIn(element)(frame).width;
    const widest = Math.min(this.#width - this.#edges, sharpWidthOf(drawing, inner.width));
    this.#mostGrowth = widest / this.#ratio - this.#room;
    const { marginTop, marginRight, marginBottom, marginLeft } = getComputedStyle(frame);
    this.#margins = [marginTop, marginRight, marginBottom, marginLeft].map(parseFloat);
  }

  holds(box: HTMLElement): boolean {
    return this.#boxes.includes(box);
  }

  /** How much of `growth` the ratio lets the part take. */
  limit(growth: number): number {
    const most = Math.min(growth, this.#mostGrowth);
    return Math.min(most, most * this.#portion);
  }

  /** Narrows the frame to its height, and leaves the rest of the room to its margins. */
  hold(growth: number): Undo {
    const width = (this.#room + this.limit(growth)) * this.#ratio + this.#edges;
    // Rounded down across, so that a row of inline boxes does not wrap.
    const unused = [growth - this.limit(growth), Math.floor(this.#width - width)];
    const margins = this.#margins.map((own, side) => px(own + unused[side % 2] / 2));
    return holdStyles(this.#boxes[0], {
      boxSizing: 'border-box',
      width: px(width),
      minWidth: '0',
      maxWidth: px(width),
      margin: margins.join(' '),
    });
  }
}

function sharpWidthOf(drawing: Element, closedWidth: number): number {
  const { naturalWidth, srcset, currentSrc } = drawing as HTMLImageElement;
  // With several files to choose from, the width is that of the layout and not of a file.
  const hasOneFile = naturalWidth && !srcset && !/\.svg\b|^data:image\/svg/.test(currentSrc);
  return hasOneFile ? Math.max(closedWidth, naturalWidth * MOST_ENLARGED) : Infinity;
}
