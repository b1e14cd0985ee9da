import { untrack } from 'svelte';
import { createOverlay } from '../../fullpage/create-overlay.js';
import type {
  FullpageController,
  FullpageOptions,
  HistoryAdapter,
  Phase,
  Stage,
} from '../../core/types.js';
import { boxOf } from '../../dom/measuring/measure.js';
import { shared } from '../../dom/shared-state.js';
import { focusedElement, isInside } from '../../dom/tree.js';
import { undoAll } from '../../dom/undo.js';
import { deepLinkCode } from '../deep-link/loader.js';
import type { MovingParts } from '../gestures/drags.js';
import type { LightboxOptions } from '../gallery/types.js';
import { openingEffect } from './opening-effect.js';
import type { OptionalCode } from '../state/optional-code.svelte.js';

export interface ViewerLayerHost {
  readonly root: { element: HTMLElement };
  readonly optional: OptionalCode;
  readonly options: LightboxOptions;
  readonly parts: MovingParts;
  thumbnail(): Element | null | undefined;
  /** What a deep link calls the current slide. */
  slideName(): string;
  isWanted(): boolean;
  onphase(phase: Phase): void;
}

/** The viewer as a target of the core. Create it while the viewer initialises. */
export class ViewerLayer {
  #host: ViewerLayerHost;
  #animations: Animation[] = [];
  controller = $state.raw<FullpageController>();
  phase = $state<Phase>('closed');
  isNative = $state(false);
  /** The opening or closing, while it lasts. */
  stage = $state.raw<Stage>();
  /** Whether its first frame has been drawn. */
  hasPainted = $state(false);
  hasOpened = $state(false);

  constructor(host: ViewerLayerHost) {
    this.#host = host;
    const history = $derived(host.options.history);
    const param = $derived(host.options.deepLink);
    const adapter = $derived(this.#adapterFor(history, param));

    $effect(() => {
      const controller = untrack(() => createOverlay(host.root.element));
      this.controller = controller;
      requestAnimationFrame(() => setTimeout(() => (this.hasPainted = true)));
      return undoAll(() => deepLinkCode.module?.forgetOwnNames(), controller.destroy);
    });

    $effect(() => {
      const options = { ...this.#coreOptions(), history: adapter };
      host.isWanted();
      untrack(() => {
        this.controller!.update(options);
        if (this.phase === 'closed') this.#follow();
        // In Svelte's async mode an effect may see a value that has been overtaken. A microtask does not.
        else queueMicrotask(() => this.phase === 'closed' || this.#follow());
      });
    });

    $effect(() => {
      if (this.phase !== 'open' || typeof adapter !== 'object') return;
      host.slideName();
      untrack(() => adapter.refresh?.());
    });
  }

  /** Opens or closes, as the viewer's owner wants. */
  #follow(): void {
    if (this.#host.isWanted()) this.controller!.open();
    else if (this.phase === 'closed') this.#host.onphase('closed');
    else this.controller!.close();
  }

  #adapterFor(
    history: LightboxOptions['history'],
    param?: string,
  ): HistoryAdapter | boolean | undefined {
    if (typeof history === 'object') return history;
    if (!param) return typeof history === 'function' ? history() : history;
    const { optional, slideName } = this.#host;
    const createAdapter = typeof history === 'function' ? history : undefined;
    return optional.get(deepLinkCode)?.linkSlides(param, slideName, createAdapter);
  }

  #coreOptions(): FullpageOptions {
    const host = this.#host;
    const {
      duration,
      easing = 'cubic-bezier(.3,0,.15,1)',
      effect,
      native,
      closeOnEscape,
      onchange,
      onerror,
    } = host.options;
    return {
      duration,
      easing,
      native,
      closeOnEscape,
      onerror,
      effect: (stage) => {
        this.stage = stage;
        stage.signal.addEventListener('abort', () => (this.stage = undefined));
        this.#animations = openingEffect(stage, host.parts, host.thumbnail(), effect);
        return this.#animations;
      },
      onchange: (change) => {
        this.phase = change.phase;
        this.isNative = change.isNative;
        this.hasOpened ||= change.phase === 'open';
        this.hasPainted ||= this.hasOpened;
        host.onphase(change.phase);
        onchange?.(change);
      },
    };
  }

  isOnTop(): boolean {
    const top = shared().layers.at(-1);
    const focused = focusedElement();
    return (
      top?.element === this.#host.root.element &&
      this.phase !== 'closing' &&
      (!focused || focused === document.body || isInside(focused, top.element))
    );
  }

  /** Cuts the opening short. */
  finishOpening(): void {
    if (this.stage && this.phase === 'opening')
      for (const animation of this.#animations) animation.finish();
  }

  /** Takes the picture out of the opening or closing, and leaves it where it was seen. */
  interrupt(): void {
    if (!this.stage) return;
    const { panZoom, backdropFade } = this.#host.parts;
    const seen = boxOf(panZoom.frame);
    this.controller!.open();
    this.finishOpening();
    panZoom.hold({ ...seen, height: (seen.width * panZoom.rest.height) / panZoom.rest.width });
    backdropFade.animateTo({ opacity: 1 });
  }
}
