<script lang="ts">
  import { STATIONS } from './weather';
</script>

<!-- A scroller has to be a tab stop, for the keyboard to scroll it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div role="region" aria-label="Readings" tabindex="0">
  <table>
    <thead><tr><th>Station</th><th>Height</th><th>Air</th><th>Wind</th></tr></thead>
    <tbody>
      {#each STATIONS as { name, height, warmth, wind } (name)}
        <tr><td>{name}</td><td>{height} m</td><td>{warmth}°</td><td>{wind} kn</td></tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    flex: 1;
    overflow: auto;
  }

  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 0.875rem;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  th,
  td {
    padding: 8px 20px 8px 0;
    border-bottom: 1px solid var(--line);
    text-align: end;

    &:first-child {
      padding-inline-start: 20px;
      text-align: start;
    }
  }

  th {
    position: sticky;
    top: 0;
    color: var(--muted);
    background: var(--card);
    font-weight: 500;
  }
</style>
