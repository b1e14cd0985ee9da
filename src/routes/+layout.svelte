<script lang="ts">
  import '$demo/site.css';

  let { children } = $props();
</script>

{@render children()}
