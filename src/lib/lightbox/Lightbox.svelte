<!-- @component A gallery of `items`. It renders nothing, and loads little, until it opens. -->
<script lang="ts" module>
  import { Lazy } from '../dom/lazy.js';
  import { expect, expectOptions, isObject, ofType } from '../dom/validate.js';
  import { deepLinkCode } from './deep-link/loader.js';
  import { LIGHTBOX_RULES } from './options.js';
  import type { FindLinked } from './deep-link/deep-link.js';
  import type { LightboxData, LightboxItem, LightboxOptions } from './gallery/types.js';
  import type { LightboxSnippets, ViewerSource } from './gallery/gallery.svelte.js';

  const viewerCode = /* @__PURE__ */ new Lazy(() =>
    import('./viewer-code.js').then(({ Viewer, preloadForOptions }) => ({
      Viewer,
      preloadForOptions,
    })),
  );

  export interface LightboxProps<Item extends LightboxData = LightboxItem>
    extends LightboxOptions, LightboxSnippets<Item> {
    items: readonly Item[];
    /** Bindable. One that is out of range becomes the nearest that is not. @default 0 */
    index?: number;
    /** Bindable. With no items it goes back to false. @default false */
    open?: boolean;
    /** The thumbnail to grow from and return to, for items that have no `element`. */
    origin?: (index: number) => Element | null | undefined;
  }
</script>

<script lang="ts" generics="Item extends LightboxData">
  import { untrack } from 'svelte';
  import type ViewerComponent from './viewer/Viewer.svelte';

  let {
    items,
    index = $bindable(0),
    open = $bindable(false),
    origin,
    ...rest
  }: LightboxProps<Item> = $props();

  /** Set from opening until the closing animation is over. */
  let Viewer = $state.raw<typeof ViewerComponent>();
  /** Finds the slide that the URL names, until it has been opened. */
  let linked = $state.raw<FindLinked>();
  const options = $derived({ ...rest } as ViewerSource['options']);
  const deepLink = $derived(options.deepLink);
  const usesHistory = $derived(!!options.history);

  const source: ViewerSource = {
    get items() {
      return items;
    },
    get options() {
      return options;
    },
    get index() {
      return index;
    },
    set index(next) {
      index = next;
    },
    get open() {
      return open;
    },
    set open(next) {
      open = next;
    },
    origin: (at) => origin?.(at),
    onclosed: () => (Viewer = undefined),
  };

  const report = (cause: unknown): void => options.onerror?.({ reason: 'load-failed', cause });

  $effect(() => {
    const isList = (): boolean => Array.isArray(items) && isObject(items[0] ?? {});
    expect('"items"', items, ['an array of objects', isList]);
    expect('"index"', index, ofType('number'));
    expectOptions(options, { ...LIGHTBOX_RULES, slide: ofType('function') });
  });

  $effect(() => viewerCode.preloadOnInteraction());

  $effect(() => {
    const wanted = options;
    return viewerCode.whenLoaded((code) => void code.preloadForOptions(wanted));
  });

  $effect(() => {
    if (!open || Viewer) return;
    if (!items.length) return void (open = false);
    function onfail(cause: unknown): void {
      open = false;
      report(cause);
    }
    return viewerCode.use((code) => void (Viewer = code.Viewer), onfail);
  });

  $effect(() => {
    if (!deepLink && !usesHistory) return;
    const param = deepLink;
    return untrack(() =>
      deepLinkCode.use((code) => code.watchDeepLink(param, (find) => (linked = find)), report),
    );
  });

  // The items may come later than the URL.
  $effect(() => {
    const found = linked?.(items) ?? -1;
    if (found < 0) return;
    index = found;
    open = true;
    linked = undefined;
  });
</script>

{#if Viewer}<Viewer {source} />{/if}
