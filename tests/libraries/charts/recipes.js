/** The Svelte examples that stand under a third-level heading of their own, by that heading. */
export const readRecipes = (markdown) =>
  [...markdown.matchAll(/^### (.+)\n(?:(?!^#)[^])*?```svelte\n([^]*?)```/gm)].map(
    ([, name, source]) => ({ name, source }),
  );
