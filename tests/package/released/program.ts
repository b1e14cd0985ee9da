// A program written against 0.1.0. It has to type-check for good, so add to it but change nothing.
import type * as main from 'svelte-fullbleed';
import * as core from 'svelte-fullbleed/core';
import * as effects from 'svelte-fullbleed/effects';
import { fullpageAll, type FullPageElement } from 'svelte-fullbleed/element';
import * as frame from 'svelte-fullbleed/frame';
import type { kitHistory } from 'svelte-fullbleed/kit';

// The types that the program below has no other use for.
export type Types = [
  [main.Companion, main.Directional<number>, main.Dock, main.Effect, main.ElementSource],
  [main.FullpageChange, main.FullpageController, main.FullpageError, main.FullpageErrorReason],
  [main.FullpageOptions, main.FullpageParameters, main.FullPageProps, main.HistoryAdapter],
  [main.Labels, main.NativeOptions, main.Phase, main.Stage],
  [main.LightboxOptions, main.LightboxProps, main.LightboxSlide],
  [core.Box, core.Framing, core.Point, core.Size, core.DeepLink, core.Companion, core.Dock],
  [core.Directional<string>, core.Effect, core.ElementSource, core.Stage, core.NativeOptions],
  [core.FullpageAllOptions, core.Fullscreen, core.FullscreenRequest, core.FullpageErrorReason],
  [effects.FadeOptions, effects.MorphOptions, effects.RevealOptions, effects.SpringOptions],
  [effects.Activation, effects.Timing, effects.Transformation, effects.WarpOptions],
  [frame.ConnectionOptions, frame.ConnectionState, frame.HostOptions, frame.PlayerMapping],
];

export const heard: unknown[] = [];

const adapter: core.HistoryAdapter = {
  has: (key: string) => key === '',
  push() {},
  pop() {},
  subscribe: () => () => {},
  refresh() {},
};

const labels: core.Labels = { expand: 'a', exit: 'b', view: 'c', hint: 'd', sidebar: 'e' };

function ownEffect(stage: effects.Stage): Animation[] {
  const { element, from, to, origin, pointer, progress, replan, signal } = stage;
  heard.push(from?.radii, from?.fit, to.width, origin.id, pointer?.x, progress(), replan, signal);
  return [element.animate({ opacity: [0, 1] })];
}

const EFFECTS: effects.Effect[] = [
  ownEffect,
  ...(['auto', 'scale', 'clip'] as const).map((content) => effects.morph({ content })),
  effects.resize(),
  effects.fade({ scale: 0.9 }),
  effects.reveal({ from: 'top-right', layers: ['red'] }),
  effects.warp({ activation: 'closest-corner', timing: 'together', transformation: 'none' }),
  effects.warp({
    activation: { type: 'sides', sides: ['left'] },
    timing: { type: 'staggered', latestStart: 0.3, reverse: true },
    transformation: { type: 'wavy', amplitude: 0.1, frequency: 2, seed: 1 },
  }),
  effects.warp({
    activation: { type: 'corners', corners: ['top-left'] },
    timing: { type: 'sections', sections: 3, reverse: true },
    transformation: { type: 'flip', axis: 'x' },
  }),
  effects.warp({ activation: { type: 'snake', rows: 3 }, transformation: 'simplex' }),
  effects.warp({ activation: 'radial' }),
];

const DOCKS: core.Dock[] = ['top', 'bottom', 'left', 'right', 'start', 'end', 'float'];
const places: core.ElementSource[] = ['#place', document.head, () => null, null];

/** Every option, in each form that it takes. */
export const OPTIONS: core.FullpageOptions[] = [
  ...[200, { open: 1, close: 2 }].map((duration) => ({ duration })),
  ...[effects.spring({ bounce: 0.3 }), { open: 'ease', close: 'linear' }].map((easing) => ({
    easing,
  })),
  ...EFFECTS.map((effect) => ({ effect })),
  ...places.map((place) => ({ origin: place, container: place })),
  ...(['none', 'click', 'dblclick'] as const).map((trigger) => ({ trigger })),
  ...[true, { navigationUI: 'hide', screen } as const].map((native) => ({ native })),
  { closeOnEscape: false, trapFocus: false, lockScroll: false, exitButton: false },
  { label: 'Name', labels },
  { companions: '#one' },
  { companions: [null, document.head, ...DOCKS.map((dock) => ({ element: '#one', dock }))] },
  ...[true, adapter, core.browserHistory({ param: 'a', value: 'b' })].map((history) => ({
    history,
  })),
  { onchange: ({ phase, isNative }: core.FullpageChange) => void heard.push(phase, isNative) },
  { onerror: ({ reason, cause }: core.FullpageError) => void heard.push(reason, cause) },
];

const lightboxLabels: main.LightboxLabels = {
  ...{ view: '', gallery: '', counter: '', close: '', previous: '', next: '', zoomIn: '' },
  ...{ zoomOut: '', play: '', pause: '', download: '', fullscreen: '', exitFullscreen: '' },
  ...{ thumbnails: '', loading: '', stalled: '', failed: '', retry: '', follow: '' },
};

export const LIGHTBOX_OPTIONS: main.LightboxParameters = {
  ...{ selector: 'img', group: true, loop: true, thumbnails: true, slideshow: 500, download: true },
  ...{ fullscreen: false, history: adapter, deepLink: 'photo', labels: lightboxLabels },
  ...{ duration: 0, easing: 'ease', effect: ownEffect, native: false, closeOnEscape: true },
  label: 'Photos',
  onslide: ({ item, index }) => void heard.push(item.src, index),
  onchange() {},
  onerror() {},
};

export const ITEMS: main.LightboxItem[] = [
  { src: 'a.png', srcset: 'a.png 9w', thumbnail: 'b.png', element: null, width: 9, height: 9 },
  { alt: 'Alt', caption: 'Caption', id: 'one' },
  ...(['image', 'video', 'iframe', 'custom'] as const).map((type) => ({ type })),
];

export async function control(element: HTMLElement): Promise<boolean[]> {
  const controller: core.FullpageController = core.createFullpage(element, { duration: 0 });
  const phase: core.Phase = controller.phase;
  const phases: Record<core.Phase, 0> = { closed: 0, opening: 0, open: 0, closing: 0 };
  controller.element.addEventListener('fullpagechange', ({ detail }) => phases[detail.phase]);
  controller.element.addEventListener('fullpageerror', ({ detail }) => detail.reason);
  element.onclick = controller.toggle;
  await Promise.all([controller.open(), controller.close(), controller.exitNative()]);
  const isEntered: boolean = await controller.enterNative();
  controller.update({ duration: undefined });
  controller.destroy();
  core.fullpageAll('figure', { root: element, trigger: 'dblclick' })();
  fullpageAll('figure')();
  return [isEntered, controller.isOpen, controller.isNative, phase === 'open'];
}

export async function goFullscreen(video: HTMLElement): Promise<boolean[]> {
  const { fullscreen } = core;
  fullscreen.subscribe((element) => element === fullscreen.element)();
  await fullscreen.exit();
  return [
    await fullscreen.request(video, { navigationUI: 'hide', onerror: ({ reason }) => reason }),
    await fullscreen.toggle(),
    fullscreen.isSupported,
    fullscreen.isBrowserFullscreen,
  ];
}

export async function useElement(): Promise<unknown[]> {
  const element: FullPageElement = document.createElement('full-page');
  element.options = { effect: effects.fade() };
  await Promise.all([element.open(), element.close(), element.toggle(), element.exitNative()]);
  return [await element.enterNative(), element.phase, element.isOpen, element.isNative];
}

export async function bridge(controller: core.FullpageController): Promise<boolean[]> {
  frame.hostFrames({ origins: [origin], players: [(_, event) => !!event.data], duration: 1 })();
  const host: frame.HostConnection = frame.connectToHost({
    origin,
    timeout: 1,
    onchange: ({ status }) => status === 'absent',
    onerror: ({ reason }) => reason === 'no-host',
  });
  host.join(controller)();
  host.subscribe(({ phase, isOpen, isNative, isPageFullscreen }) =>
    heard.push(phase, isOpen, isNative, isPageFullscreen),
  )();
  const requests = [host.ready, host.open(), host.close(), host.toggle()];
  requests.push(host.enterPageFullscreen(), host.exitPageFullscreen());
  host.destroy();
  return Promise.all(requests);
}

export const underKit = (
  history: typeof kitHistory,
): [core.FullpageOptions[], main.LightboxOptions] => [
  [{ history }, { history: history({ param: 'card', value: 'sales' }) }],
  { history },
];
