<!-- Ten cards, of which the first two have ten rows. `scale` multiplies both numbers. -->
<script>
  import { FullPage, fullpage } from 'svelte-fullbleed';

  let { scale, by, options } = $props();
</script>

{#snippet content(card)}
  <h2>Region {card + 1}</h2>
  <table>
    <tbody>
      {#each { length: card < 2 ? 10 * scale : 3 }, row}
        <tr><td>Week {row + 1}</td><td>{row * 7} orders</td><td>{row * 31} visits</td></tr>
      {/each}
    </tbody>
  </table>
{/snippet}

<main>
  {#each { length: 10 * scale }, card}
    {@const id = card ? undefined : 'target'}
    {#if by === 'component'}
      <FullPage {id} class="card">{@render content(card)}</FullPage>
    {:else}
      <div {id} class="card" {@attach by === 'attachment' && fullpage(options)}>
        <button data-fullpage-toggle>Expand</button>
        {@render content(card)}
      </div>
    {/if}
  {/each}
</main>
