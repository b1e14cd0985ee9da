import adapter from '@sveltejs/adapter-static';

/** @type {import('@sveltejs/kit').Config} */
export default {
  kit: {
    adapter: adapter(),
    // tests/site/docs.unit.test.js names each broken link of the manual, without a build.
    prerender: { handleMissingId: 'warn' },
    // The demo imports the library by its public names, so the code it shows is the code it runs.
    alias: { 'svelte-fullbleed': 'src/lib', $demo: 'src/demo' },
    typescript: {
      config(config) {
        config.include = config.include.filter((path) => !/^\.\.\/tests?\//.test(path));
      },
    },
  },
};
