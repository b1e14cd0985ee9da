<!-- @component A round control of the viewer. -->
<script lang="ts">
  import type { HTMLAnchorAttributes } from 'svelte/elements';
  import Icon from '../../svelte/Icon.svelte';

  interface Props {
    name: string;
    label: string;
    icon: string;
    /** Makes it a link. */
    link?: HTMLAnchorAttributes;
    disabled?: boolean;
    onclick?: () => void;
    /** The pointer or the focus has come to it. */
    onapproach?: () => void;
  }

  let { name, label, icon, link, disabled, onclick, onapproach }: Props = $props();
</script>

{#if link}
  <a class="fb-control" {...link} aria-label={label} title={label} data-lightbox-control={name}>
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
    onpointerenter={onapproach}
    onfocus={onapproach}
  >
    <Icon path={icon} />
  </button>
{/if}
