<!-- @component A round control of the viewer. With `href` it is a download link. -->
<script lang="ts">
  import Icon from '../../svelte/Icon.svelte';

  interface Props {
    name: string;
    label: string;
    icon: string;
    href?: string;
    disabled?: boolean;
    onclick?: () => void;
  }

  let { name, label, icon, href, disabled, onclick }: Props = $props();
</script>

{#if href}
  <!-- A file from another origin cannot be made to download, and must not replace the page. -->
  <a
    class="fb-control"
    {href}
    download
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

<style>
  .fb-control {
    all: unset;
    display: grid;
    flex: none;
    place-items: center;
    box-sizing: border-box;
    width: 44px;
    height: 44px;
    border: 1px solid #fff2;
    border-radius: 50%;
    background: var(--surface);
    cursor: pointer;
    pointer-events: var(--reach);
  }

  .fb-control:hover {
    border-color: #fff8;
  }

  .fb-control:focus-visible {
    outline: 2px solid;
    box-shadow: 0 0 0 4px #000;
  }

  .fb-control[aria-disabled='true'] {
    opacity: 0.3;
    cursor: default;
  }
</style>
