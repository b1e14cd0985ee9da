import type { Lazy } from '../../dom/lazy.js';
import type { Size } from '../../dom/measuring/geometry.js';
import { flowChildren, watchSize } from '../../dom/measuring/measure.js';
import { keepScrollPositions } from '../../dom/measuring/scroll-position.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import type { ExitButton } from '../buttons/exit-button.js';
import { ExitPlacement } from '../buttons/exit-placement.js';
import { announceResize } from '../layout/announce-resize.js';
import type { HeldParts } from '../layout/closed-size.js';
import type { FillCode } from '../fill/fill-code.js';
import type { Fill, FillOwner } from '../fill/fill.js';
import { hasLargeContent } from '../fill/large-content.js';
import { findOverhanging, findShownBoxes } from '../layout/overhang.js';
import { Scrollbars } from '../layout/scrollbars.js';
import { raiseStickyBars } from '../layout/sticky-bars.js';
import { sizeToMagnify, zoomCode } from '../fill/zoom/zoom.js';
import type { FullpageOptions } from '../types.js';

/** What the library changes inside an open element, so that all of it is seen and used. */
export class OpenLayout {
  #element: HTMLElement;
  #exitButton: ExitButton;
  #options: () => FullpageOptions;
  #withoutPhase: (measure: () => void) => void;
  #fillCode: FillCode;
  #exitPlacement: ExitPlacement;
  #fill?: Fill;
  #scrollbars: Scrollbars;
  /** These three are as it was in the page. */
  #shown: Element[];
  #overhanging: Element[];
  #sizeToMagnify: Size;
  #undos = new UndoMap<string | object>();
  #frame = 0;

  /** Create it while the element is in the page. `withoutPhase` measures it as it is when closed. */
  constructor(
    element: HTMLElement,
    exitButton: ExitButton,
    options: () => FullpageOptions,
    withoutPhase: (measure: () => void) => void,
    fillCode: FillCode,
  ) {
    this.#element = element;
    this.#exitButton = exitButton;
    this.#options = options;
    this.#withoutPhase = withoutPhase;
    this.#fillCode = fillCode;
    this.#exitPlacement = new ExitPlacement(element, exitButton);
    this.#startFill();
    this.#shown = findShownBoxes(element);
    this.#overhanging = findOverhanging(element, this.#shown);
    this.#scrollbars = new Scrollbars(element, this.#shown);
    this.#sizeToMagnify = sizeToMagnify(element);
    exitButton.onchange = this.scheduleUpdate;
  }

  get closedParts(): HeldParts | undefined {
    return this.#fill?.closedParts;
  }

  /** The order matters: each step takes room that the next can no longer use. Says if parts changed size. */
  update(): boolean {
    const element = this.#element;
    const undos = this.#undos;
    const overhangCode =
      !this.#magnify() && this.#overhanging.length > 0 && this.#need(this.#fillCode);
    undos.keep('overhang', overhangCode && `${element.offsetWidth} ${element.offsetHeight}`, () =>
      this.#fillCode.module!.bringIn(element, this.#overhanging),
    );
    this.#exitPlacement.update();
    this.#startFill();
    const hasResized = !!this.#fill?.update();
    if (!this.#fill?.isAwaitingWidgets) this.#scrollbars.update();
    undos.keep('sticky', true, () => raiseStickyBars(element, this.#shown));
    undos.keep('watch', true, () =>
      watchSize([element, ...flowChildren(element)], this.scheduleUpdate, { box: 'border-box' }),
    );
    return hasResized;
  }

  refit(): void {
    if (this.update()) announceResize();
  }

  /** In the next frame: a change of size made while one is being reported would be an error. */
  scheduleUpdate = (): void => {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.refit();
    });
  };

  release = (): void => {
    cancelAnimationFrame(this.#frame);
    this.#exitButton.onchange = undefined;
    undoAll(
      this.#exitPlacement.release,
      this.#scrollbars.release,
      this.#fill?.release,
      this.#undos.clear,
    )();
  };

  #saveScroll = (): Undo => keepScrollPositions(this.#element);

  /** Gives the code, or fetches it for a later update. Without it the content stays as it is. */
  #need<Module>(code: Lazy<Module>): Module | undefined {
    this.#undos.keep(code, !code.module, () =>
      code.use(
        () => void this.scheduleUpdate(),
        () => {},
      ),
    );
    return code.module;
  }

  /** Says whether the content is magnified. */
  #magnify(): boolean {
    const code = this.#options().fill === 'zoom' && this.#need(zoomCode);
    const restoreScroll = code && this.#saveScroll();
    this.#undos.undo('zoom');
    const undo =
      code &&
      code.magnify(this.#element, {
        closed: this.#sizeToMagnify,
        hasExitButton: !!this.#exitButton.control,
        onchange: this.scheduleUpdate,
      });
    if (undo) this.#undos.replace('zoom', () => undo);
    if (restoreScroll) restoreScroll();
    return !!undo;
  }

  /** As soon as there is something to give the room to, which may come after opening. */
  #startFill(): void {
    const option: FillOwner['option'] = () => {
      const fill = this.#options().fill ?? 'auto';
      return fill !== 'zoom' && fill;
    };
    const isNamed = option() && option() !== 'auto';
    const code =
      !this.#fill && (isNamed || hasLargeContent(this.#element)) && this.#need(this.#fillCode);
    if (!code) return;
    this.#fill = new code.Fill(this.#element, {
      option,
      withoutPhase: this.#withoutPhase,
      saveScroll: this.#saveScroll,
      retry: this.scheduleUpdate,
    });
  }
}
