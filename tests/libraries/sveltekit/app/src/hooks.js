// With this hook, SvelteKit 3's `pushState()` is asynchronous.
export const reroute = ({ url }) => url.pathname;
