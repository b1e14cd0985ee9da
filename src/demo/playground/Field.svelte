<script lang="ts">
  import type { Field, Settings } from './settings';

  let { field, value = $bindable() }: { field: Field; value: Settings[keyof Settings] } = $props();

  const id = $props.id();

  /** One always stays chosen. */
  function toggle(chosen: string[], choice: string): void {
    if (!chosen.includes(choice)) value = [...chosen, choice];
    else if (chosen.length > 1) value = chosen.filter((other) => other !== choice);
  }
</script>

{#if Array.isArray(value)}
  {@const chosen = value}
  <div class="some" role="group" aria-label={field.label}>
    {#each field.choices! as choice (choice)}
      <button
        class="button"
        aria-pressed={chosen.includes(choice)}
        onclick={() => toggle(chosen, choice)}
      >
        {choice}
      </button>
    {/each}
  </div>
{:else}
  <label for={id}>
    {field.label}
    {#if field.range}<span>{value}</span>{/if}
  </label>
  {#if field.range}
    <input
      {id}
      type="range"
      min={field.range[0]}
      max={field.range[1]}
      step={field.range[2]}
      bind:value
    />
  {:else if typeof value === 'boolean'}
    <input {id} type="checkbox" bind:checked={value} />
  {:else}
    <select {id} class="field" bind:value>
      {#each field.choices! as choice (choice)}<option>{choice}</option>{/each}
    </select>
  {/if}
{/if}

<style>
  span {
    color: var(--muted);
    font-variant-numeric: tabular-nums;
  }

  input {
    min-height: 28px;
  }

  [type='checkbox'] {
    justify-self: start;
  }

  select {
    width: 100%;
    min-height: 34px;
    padding-inline: 0.5em;
  }

  .some {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: 1fr 1fr;
    gap: 4px;
  }
</style>
