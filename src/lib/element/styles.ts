/** In the core's layer, so that any rule of the page wins. This text ships as it is written. */
export const ELEMENT_STYLES =
  '@layer base.fullpage{' +
  'full-page:not([hidden]){display:block;position:relative;min-block-size:60px}' +
  'full-page:has(>:is(img,video,canvas,iframe)[width]:not([width$="%"])){inline-size:fit-content;max-inline-size:100%}' +
  '}' +
  ':where(full-page)>[data-fullpage-opener]{all:unset;position:absolute;z-index:1001;' +
  'inset-block:var(--fullpage-button-inset-block-start,8px) var(--fullpage-button-inset-block-end,auto);' +
  'inset-inline:var(--fullpage-button-inset-inline-start,auto) var(--fullpage-button-inset-inline-end,8px);' +
  'display:flex;align-items:center;gap:8px;height:44px;padding:0 12px;box-sizing:border-box;' +
  'border:1px solid #8885;border-radius:22px;cursor:pointer;' +
  'color:var(--fullpage-button-color,CanvasText);background:var(--fullpage-button-background,Canvas)}' +
  ':where(full-page)>[data-fullpage-opener]:focus-visible{outline:2px solid;outline-offset:-4px}' +
  'full-page[data-fullpage]>[data-fullpage-opener]{display:none}' +
  '@media print{full-page>[data-fullpage-opener]{display:none}}';
