<!-- An answer with four blocks times `scale`, all of whose nodes are replaced at every token. -->
<script>
  import { fullpage } from 'svelte-fullbleed';

  let { scale, options } = $props();
  let tail = $state('');

  const code = (at) => `<pre>${`const value${at} = compute(${at});\n`.repeat(8)}</pre>`;
  const table = (at) => `<table>${`<tr><td>Row ${at}<td>12<td>14`.repeat(5)}</table>`;
  const section = (_, at) => `<p>First the code.</p>${code(at)}<p>Then its result.</p>${table(at)}`;
  const sections = $derived(Array.from({ length: 2 * scale }, section).join(''));

  export async function stream() {
    tail = '';
    for (let token = 0; token < 20; token++) {
      tail += ' token';
      await new Promise((done) => setTimeout(done, 30));
    }
  }
</script>

<article {@attach options && fullpage(options)}>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- The markup is this file's own. -->
  {@html `${sections}<p>${tail}</p>`}
</article>
