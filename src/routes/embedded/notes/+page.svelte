<script lang="ts">
  let seconds = $state(0);

  $effect(() => {
    const timer = setInterval(() => seconds++, 1000);
    return () => clearInterval(timer);
  });
</script>

<svelte:head><title>Notes</title></svelte:head>

<main>
  <h1>Loaded once, {seconds} s ago</h1>
  <textarea class="field" aria-label="Notes" placeholder="Type here, then expand. It stays."
  ></textarea>
</main>

<style>
  main {
    display: grid;
    grid-template-rows: auto 1fr;
    gap: 0.75rem;
    height: 100vh;
    padding: 4px 20px 20px;
    background: var(--card);
  }

  h1 {
    color: var(--muted);
    font-size: 0.875rem;
    font-weight: 400;
    line-height: 2;
    letter-spacing: 0;
  }

  textarea {
    padding: 0.75rem;
    resize: none;
  }
</style>
