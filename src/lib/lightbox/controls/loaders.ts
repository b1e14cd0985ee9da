// The parts of the viewer that few galleries use, each fetched where it is used.
import type { Component } from 'svelte';
import { Lazy } from '../../dom/lazy.js';
import type { LightboxOptions } from '../gallery/types.js';
import type { ViewerContext } from '../state/viewer-context.js';

type Part = { default: Component<{ viewer: ViewerContext }> };
export type PartCode = Lazy<Part>;

export const panCode = new Lazy<Part>(() => import('./PanButtons.svelte'));

const captionRoomCode = new Lazy<Part>(() => import('./CaptionRoom.svelte'));
const downloadCode = new Lazy<Part>(() => import('./DownloadButton.svelte'));
const idleCode = new Lazy<Part>(() => import('./Idle.svelte'));
const rotateCode = new Lazy<Part>(() => import('./RotateButton.svelte'));
const slideshowCode = new Lazy<Part>(() => import('./SlideshowButton.svelte'));
const stripCode = new Lazy<Part>(() => import('./Strip.svelte'));

export const keepsCaptionApart = ({ captions = 'over' }: LightboxOptions): boolean =>
  captions !== 'over';

/** The buttons that the options add to the bar, in order. */
export const buttonsFor = (options: LightboxOptions): PartCode[] =>
  [
    options.slideshow && slideshowCode,
    options.rotate && rotateCode,
    options.download && downloadCode,
  ].filter((code) => !!code);

/** What the options add outside the bar. */
export const partsFor = (options: LightboxOptions): PartCode[] =>
  [
    keepsCaptionApart(options) && captionRoomCode,
    (options.idle ?? options.slideshow) && idleCode,
    options.thumbnails && stripCode,
  ].filter((code) => !!code);

export function preloadForOptions(options: LightboxOptions): void {
  for (const code of [...buttonsFor(options), ...partsFor(options)]) code.preload();
}
