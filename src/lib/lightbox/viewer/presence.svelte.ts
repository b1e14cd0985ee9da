import { untrack } from 'svelte';
import { createFullpage } from '../../core/controller/create-fullpage.js';
import { browserHistory } from '../../core/history/browser-history.js';
import type { FullpageController, FullpageOptions, Phase, Stage } from '../../core/types.js';
import { boxOf } from '../../dom/measure.js';
import { shared } from '../../dom/shared-state.js';
import type { Rig } from '../motion/drags.js';
import type { LightboxOptions } from '../types.js';
import { travel } from './travel.js';

export interface PresenceHost {
  root(): HTMLElement;
  options(): LightboxOptions;
  rig(): Rig;
  thumbnail(): Element | null | undefined;
  label(): string;
  /** What a deep link calls the current slide. */
  slideName(): string;
  isWanted(): boolean;
  onphase(phase: Phase): void;
}

/** The viewer as a target of the core. Create it while the viewer initialises. */
export class Presence {
  #host: PresenceHost;
  #animations: Animation[] = [];
  controller = $state.raw<FullpageController>();
  phase = $state<Phase>('closed');
  isNative = $state(false);
  /** The opening or closing, while it lasts. */
  flight = $state.raw<Stage>();
  /** Whether its first frame has been drawn. */
  isUnderWay = $state(false);
  hasArrived = $state(false);

  constructor(host: PresenceHost) {
    this.#host = host;
    const history = $derived(host.options().history);
    const param = $derived(host.options().deepLink);
    const adapter = $derived.by(() => {
      if (typeof history === 'object') return history;
      if (!param) return typeof history === 'function' ? history() : history;
      return (typeof history === 'function' ? history : browserHistory)({
        param,
        value: host.slideName,
      });
    });

    $effect(() => {
      const controller = untrack(() => createFullpage(host.root()));
      this.controller = controller;
      requestAnimationFrame(() => setTimeout(() => (this.isUnderWay = true)));
      return controller.destroy;
    });

    $effect(() => {
      const options = { ...this.#coreOptions(), history: adapter };
      const isWanted = host.isWanted();
      untrack(() => {
        this.controller!.update(options);
        if (isWanted) this.controller!.open();
        else if (this.phase === 'closed') host.onphase('closed');
        else this.controller!.close();
      });
    });

    $effect(() => {
      if (this.phase !== 'open' || typeof adapter !== 'object') return;
      host.slideName();
      untrack(() => adapter.refresh?.());
    });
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
    } = host.options();
    return {
      ...{ duration, easing, native, closeOnEscape, onerror },
      label: host.label(),
      exitButton: false,
      effect: (stage) => {
        this.flight = stage;
        stage.signal.addEventListener('abort', () => (this.flight = undefined));
        return (this.#animations = travel(stage, host.rig(), host.thumbnail(), effect));
      },
      onchange: (change) => {
        this.phase = change.phase;
        this.isNative = change.isNative;
        this.hasArrived ||= change.phase === 'open';
        this.isUnderWay ||= this.hasArrived;
        host.onphase(change.phase);
        onchange?.(change);
      },
    };
  }

  /** Whether keys are meant for the viewer, and not for something that was opened from it. */
  isOnTop(): boolean {
    const top = shared().layers.at(-1);
    const focused = document.activeElement;
    return (
      top?.element === this.#host.root() &&
      this.phase !== 'closing' &&
      (focused === document.body || top.element.contains(focused))
    );
  }

  /** Cuts the opening short. */
  land(): void {
    if (this.flight && this.phase === 'opening')
      for (const animation of this.#animations) animation.finish();
  }

  /** Takes the picture out of its flight, in either direction, and leaves it where it was seen. */
  grab(): void {
    if (!this.flight) return;
    const { camera, veil } = this.#host.rig();
    const seen = boxOf(camera.frame);
    this.controller!.open();
    this.land();
    camera.hold({ ...seen, height: (seen.width * camera.rest.height) / camera.rest.width });
    veil.glide({ opacity: 1 });
  }
}
