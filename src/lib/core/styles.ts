import { adoptStyles } from './stylesheet.js';

/*
 * The layer holds what any rule of the page should beat: mostly the browser's popover styles, put
 * back to nothing. Adopted sheets come last, so a layer of our own would outrank the page's layers.
 * A sublayer of `base`, the usual name for a page's lowest, ranks below them.
 *
 * The box is `!important` to beat inline sizes and utility classes. It is set through custom
 * properties so that animations, which lose to `!important`, can still move it.
 *
 * This text ships as it is written here, hence the missing spaces.
 */
const CSS_TEXT =
  '@layer base.fullpage{' +
  '[data-fullpage-raised]{inset:auto;width:auto;height:auto;margin:0;border:initial;padding:0;' +
  'overflow:visible;color:inherit;background:none}' +
  '[data-fullpage-box]{overflow:auto;overscroll-behavior:contain;outline:initial;outline-offset:0}' +
  // An attribute of its own: Chromium restyles every cell when one named here changes.
  '[data-fullpage-table]>*>tr>:is(td,th){width:1%}' +
  '[data-fullpage-trigger]{cursor:zoom-in}' +
  '[data-fullpage-trigger][data-fullpage]{cursor:zoom-out}' +
  '[data-fullpage-box]{position:fixed!important;z-index:2147483647!important;' +
  'inset:var(--fullpage-y,0) auto auto var(--fullpage-x,0)!important;' +
  'width:var(--fullpage-width,100%)!important;height:var(--fullpage-height,100%)!important;' +
  'min-width:0!important;min-height:0!important;max-width:none!important;max-height:none!important;' +
  'margin:0!important;box-sizing:border-box!important;transition:none!important}' +
  '[data-fullpage-box=block]{display:block!important}' +
  '[data-fullpage-measuring]{contain:inline-size!important}' +
  ':is(img,video,canvas)[data-fullpage]{object-fit:var(--fullpage-fit,contain)!important;' +
  'object-position:var(--fullpage-position,center)!important}' +
  '[data-fullpage-raised]::backdrop{opacity:0;background:var(--fullpage-scrim,#0006)!important;' +
  'backdrop-filter:none!important}' +
  '[data-fullpage-raised]:not([data-fullpage])::backdrop{display:none!important}' +
  '@media screen{[data-fullpage-lock]{overflow:hidden!important;scrollbar-gutter:auto!important}}' +
  '}' +
  'button[data-fullpage-button]{all:unset;position:fixed;z-index:2147483647;display:grid;' +
  'place-items:center;width:44px;height:44px;box-sizing:border-box;border-radius:50%;' +
  'border:1px solid #8885;box-shadow:0 1px 8px #0002;cursor:pointer;' +
  'color:var(--fullpage-button-color,CanvasText);background:var(--fullpage-button-background,Canvas)}' +
  'button[data-fullpage-button]:focus-visible{outline:2px solid;outline-offset:-4px}';

/** Gives the root that holds `node` the library's styles. */
export function ensureStyles(node: Node): void {
  adoptStyles(node, CSS_TEXT);
}

let registered = false;

/** Lets the box's custom properties interpolate, and spares the content from inheriting them. */
export function registerBoxProperties(): void {
  if (registered) return;
  registered = true;
  for (const [name, initialValue] of Object.entries({
    x: '0%',
    y: '0%',
    width: '100%',
    height: '100%',
  })) {
    try {
      CSS.registerProperty({
        name: `--fullpage-${name}`,
        syntax: '<length-percentage>',
        inherits: false,
        initialValue,
      });
    } catch {
      // Another copy of the library came first, or the browser is old and uses the fallbacks.
    }
  }
}
