import { untrack } from 'svelte';
import { createOverlay } from '../../fullpage/create-overlay.js';
import type { FullpageController, FullpageOptions, Phase, Stage } from '../../core/types.js';
import { boxOf } from '../../dom/measuring/measure.js';
import { shared } from '../../dom/shared-state.js';
import { focusedElement, isInside } from '../../dom/tree.js';
import { undoAll } from '../../dom/undo.js';
import { deepLinkCode } from '../deep-link/loader.js';
import type { LightboxOptions } from '../gallery/types.js';
import type { GestureHost } from '../gestures/drags.js';
import type { Chunks } from './chunks.svelte.js';
import { openingEffect } from './opening-effect.js';
import { thumbnailFraming } from './thumbnail-framing.js';

interface ViewerLayerHost extends GestureHost {
  readonly root: { element: HTMLElement };
  readonly chunks: Chunks;
  thumbnail(): Element | null | undefined;
  slideName(): string;
  onphase(phase: Phase): void;
}

/** The viewer as a target of the core. Create it while the viewer initialises. */
export class ViewerLayer {
  #host: ViewerLayerHost;
  #animations: Animation[] = [];
  /** The first slide's thumbnail, unless something else opened the viewer, such as a button. */
  #openedFrom?: Element | null;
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
      const first = untrack(() => host.thumbnail());
      if (first && isInside(first, focusedElement() ?? document.body)) this.#openedFrom = first;
      requestAnimationFrame(() => setTimeout(() => (this.hasPainted = true)));
      return undoAll(() => deepLinkCode.module?.forgetOwnNames(), controller.destroy);
    });

    $effect(() => {
      const options = { ...this.#coreOptions(), history: adapter };
      void host.isWanted;
      untrack(() => {
        this.controller!.update(options);
        if (this.phase === 'closed') this.#follow();
        // In Svelte's async mode an effect may see a value that is outdated. A microtask does not.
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
    if (this.#host.isWanted) this.controller!.open();
    else if (this.phase === 'closed') this.#host.onphase('closed');
    else this.controller!.close();
  }

  #adapterFor(history: LightboxOptions['history'], param?: string): FullpageOptions['history'] {
    if (typeof history === 'object') return history;
    if (!param) return typeof history === 'function' ? history() : history;
    const { chunks, slideName } = this.#host;
    const createAdapter = typeof history === 'function' ? history : undefined;
    return chunks.get(deepLinkCode)?.linkSlides(param, slideName, createAdapter);
  }

  #coreOptions(): FullpageOptions {
    const host = this.#host;
    const { duration, easing, native, closeOnEscape, onerror, effect, onchange } = host.options;
    return {
      duration,
      // It starts faster than the core's.
      easing: easing ?? 'cubic-bezier(.3,0,.15,1)',
      native,
      closeOnEscape,
      onerror,
      effect: (stage) => {
        this.stage = stage;
        stage.signal.addEventListener('abort', () => (this.stage = undefined));
        this.#animations = openingEffect(stage, host, host.thumbnail(), effect);
        return this.#animations;
      },
      onchange: (change) => {
        this.phase = change.phase;
        this.isNative = change.isNative;
        this.hasOpened ||= change.phase === 'open';
        this.hasPainted ||= this.hasOpened;
        if (change.phase === 'closing') this.#chooseFocusTarget();
        host.onphase(change.phase);
        onchange?.(change);
      },
    };
  }

  /**
   * Focus returns to the thumbnail that the picture returns to, if that is visible. The element
   * that had it before will not do: Safari does not focus a link on a click.
   */
  #chooseFocusTarget(): void {
    const candidates = [this.#host.thumbnail(), this.#openedFrom].filter((it) => it?.isConnected);
    const thumbnail = candidates.find((it) => thumbnailFraming(it!)) ?? candidates.at(-1);
    const target = this.#openedFrom && thumbnail?.closest<HTMLElement>('a[href],button,[tabindex]');
    const layer = shared().layers.find(({ element }) => element === this.#host.root.element);
    if (target && layer) layer.opener = target;
  }

  /** Whether keys are meant for the viewer, and not for something that was opened from it. */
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

  /** Takes the picture out of the opening or closing animation, and leaves it where it is on screen. */
  interrupt(): void {
    if (!this.stage) return;
    const { panZoom, backdrop } = this.#host;
    const seen = boxOf(panZoom.frame);
    this.controller!.open();
    this.finishOpening();
    panZoom.hold({ ...seen, height: (seen.width * panZoom.rest.height) / panZoom.rest.width });
    backdrop.animateTo({ opacity: 1 });
  }
}
