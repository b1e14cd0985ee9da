import { mount } from 'svelte';
import recipes from './.cache/recipes.js';
import './page.css';

const props = $state({});

window.lib = {
  update: (changes) => void Object.assign(props, changes),
  async show(name, initial) {
    Object.assign(props, initial);
    const { default: component } = await (name === 'mdsvex'
      ? import('./Page.svx')
      : recipes[name]());
    mount(component, { target: document.body, props });
  },
};
