<script>
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import Card from './Card.svelte';

  let { direction = 'horizontal' } = $props();
</script>

<Card>
  <div id="box" class="h-[260px]">
    <PaneGroup {direction}>
      <Pane id="first" class="bg-sky-100">Files</Pane>
      <PaneResizer id="resizer" class="basis-2 bg-slate-400" />
      <Pane id="second" class="bg-amber-100">Preview</Pane>
    </PaneGroup>
  </div>
</Card>
