<!-- @component A round control of the viewer. -->
<script lang="ts">
  import Icon from '../../svelte/Icon.svelte';

  interface Props {
    name: string;
    label: string;
    icon: string;
    disabled?: boolean;
    onclick?: () => void;
  }

  let { name, label, icon, disabled, onclick }: Props = $props();
</script>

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
