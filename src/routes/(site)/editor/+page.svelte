<script lang="ts">
  import Code from '$demo/Code.svelte';
  import Editor from '$demo/Editor.svelte';
  import { SNIPPETS } from '$demo/snippets';
  import type { EditorView } from 'codemirror';
  import { FullpageState, FullPageToggle } from 'svelte-fullbleed';

  const editor = new FullpageState({
    label: 'Field notes',
    exitButton: false,
    companions: [
      { element: '#toolbar', dock: 'top' },
      { element: '#outline', dock: 'start' },
    ],
  });

  const MARKS = { Bold: '**', Italic: '_', Code: '`' };

  let view = $state.raw<EditorView>();
  let text = $state(`# Field notes

The toolbar and the outline are not inside this editor. They join it when it expands, and go back afterwards.

## Morning

Fog lay in the pines until **nine**. The wind came round to the west, and the ridge cleared from the top down.

## Afternoon

Four hours of sun on the bay. The gauge at the pass needs a _new battery_.

## Evening

Still water. On a narrow window, the outline waits behind a button.
`);
  const headings = $derived([...text.matchAll(/^(#+) (.+)/gm)]);

  /** Puts marks around the selection, or takes off those that are there. */
  function toggleMark(mark: string): void {
    const { state } = view!;
    const size = mark.length;
    let { from, to } = state.selection.main;
    const isMark = (at: number): boolean => at >= 0 && state.sliceDoc(at, at + size) === mark;
    // The selection may include the marks.
    if (to - from >= 2 * size && isMark(from) && isMark(to - size))
      [from, to] = [from + size, to - size];
    const isMarked = isMark(from - size) && isMark(to);
    const shift = isMarked ? -size : size;
    view!.dispatch({
      changes: isMarked
        ? [
            { from: from - size, to: from },
            { from: to, to: to + size },
          ]
        : [
            { from, insert: mark },
            { from: to, insert: mark },
          ],
      selection: { anchor: from + shift, head: to + shift },
    });
    view!.focus();
  }

  function goTo(anchor: number): void {
    view!.dispatch({ selection: { anchor }, scrollIntoView: true });
    view!.focus();
  }
</script>

<h1>An editor with companions</h1>
<p class="lead">
  A toolbar or a sidebar that lives elsewhere on the page can come along, docked to a side, in one
  focus order.
</p>

<div class="desk">
  <div id="toolbar" class="row" role="group" aria-label="Formatting">
    {#each Object.entries(MARKS) as [name, mark] (name)}
      <button class="button" onclick={() => toggleMark(mark)}>{name}</button>
    {/each}
    <FullPageToggle state={editor} style="margin-inline-start: auto" />
  </div>
  <nav id="outline" aria-label="Outline">
    {#each headings as { 1: level, 2: title, index } (index)}
      <button style:padding-inline-start="{level.length * 12}px" onclick={() => goTo(index)}>
        {title}
      </button>
    {/each}
  </nav>
  <div id="sheet" {@attach editor.attach}>
    <Editor bind:text bind:view language="markdown" />
  </div>
</div>
<Code code={SNIPPETS.companions} />

<style>
  .desk {
    display: grid;
    grid-template: auto auto 380px / minmax(0, 1fr);
    overflow: hidden;
    margin-bottom: 1rem;
    border: 1px solid var(--line);
    border-radius: 16px;
    background: var(--card);
  }

  #toolbar {
    grid-column: 1 / -1;
    padding: 8px 12px;
    border-bottom: 1px solid var(--line);
  }

  #outline {
    padding: 12px 8px;
    background: var(--tint);
  }

  #outline button {
    width: 100%;
    min-height: 40px;
    border: 0;
    border-radius: 8px;
    color: inherit;
    background: none;
    font: inherit;
    font-size: 0.9rem;
    text-align: start;
    cursor: pointer;
  }

  #outline button:hover {
    background: var(--card);
  }

  #sheet {
    display: flex;
    flex-direction: column;
    padding: 16px 20px;
  }

  @media (min-width: 640px) {
    .desk {
      grid-template: auto 420px / 14rem minmax(0, 1fr);
    }
  }
</style>
