<script lang="ts">
  import { javascript } from '@codemirror/lang-javascript';
  import { markdown } from '@codemirror/lang-markdown';
  import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
  import { tags } from '@lezer/highlight';
  import { basicSetup, EditorView, minimalSetup } from 'codemirror';
  import { untrack } from 'svelte';

  interface Props {
    text: string;
    language: 'javascript' | 'markdown';
    view?: EditorView;
  }

  let { text = $bindable(), language, view = $bindable() }: Props = $props();

  const colours = HighlightStyle.define([
    { tag: [tags.keyword, tags.heading], color: 'var(--accent)', fontWeight: '600' },
    { tag: [tags.string, tags.number], color: 'light-dark(#17694a, #7fd8ae)' },
    { tag: tags.comment, color: 'var(--muted)' },
    { tag: tags.strong, fontWeight: '700' },
    { tag: tags.emphasis, fontStyle: 'italic' },
  ]);
  const theme = EditorView.theme({
    '&': { height: '100%', fontSize: '0.85rem' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.7' },
    '.cm-gutters': {
      border: 'none',
      color: 'var(--muted)',
      background: 'var(--card)',
      paddingLeft: '14px',
    },
    '.cm-activeLine, .cm-activeLineGutter': { background: '#8881' },
    '.cm-cursor': { borderColor: 'var(--text)' },
    '.cm-selectionBackground': { background: '#8884 !important' },
    '.cm-tooltip': { background: 'var(--card)' },
  });

  function edit(parent: HTMLElement): () => void {
    const created = new EditorView({
      parent,
      doc: untrack(() => text),
      extensions: [
        language === 'markdown' ? [minimalSetup, markdown()] : [basicSetup, javascript()],
        syntaxHighlighting(colours),
        theme,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Source', tabindex: '0' }),
        EditorView.updateListener.of(({ state }) => (text = state.doc.toString())),
      ],
    });
    view = created;
    return () => created.destroy();
  }
</script>

<div {@attach edit}></div>

<style>
  div {
    flex: 1;
    min-height: 0;
  }
</style>
