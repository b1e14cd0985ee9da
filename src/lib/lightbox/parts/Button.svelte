<!-- @component A round control of the viewer. With `href` it is a download link. -->
<script lang="ts">
  import Icon from '../../svelte/Icon.svelte';
  import type { RequestSettings } from '../gallery/sources.js';

  interface Props {
    name: string;
    label: string;
    icon: string;
    href?: string;
    referrerPolicy?: RequestSettings['referrerPolicy'];
    disabled?: boolean;
    onclick?: () => void;
  }

  let { name, label, icon, href, referrerPolicy, disabled, onclick }: Props = $props();
</script>

{#if href}
  <!-- A file from another origin cannot be made to download, and must not replace the page. -->
  <a
    class="fb-control"
    {href}
    download={href.startsWith('data:application') ? 'image.svg' : ''}
    referrerpolicy={referrerPolicy}
    target="_blank"
    rel="external noopener"
    aria-label={label}
    title={label}
    data-lightbox-control={name}
  >
    <Icon path={icon} />
  </a>
{:else}
  <!-- Not `disabled`, which would drop the focus of someone who has stepped to the end. -->
  <button
    class="fb-control"
    type="button"
    aria-label={label}
    title={label}
    aria-disabled={disabled}
    data-lightbox-control={name}
    {onclick}
  >
    <Icon path={icon} />
  </button>
{/if}
