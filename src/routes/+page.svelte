<h1>svelte-fullbleed</h1>
