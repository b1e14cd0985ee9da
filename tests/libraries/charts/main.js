// Shows the scene, or the manual's recipe, that the address names: `/?scene=Threlte`.
import recipes from 'manual:recipes';
import { mount } from 'svelte';
import './page.css';

// WebKitGTK gives the locale "C" for a language, which uPlot would pass on to Intl.
Object.defineProperty(navigator, 'language', { value: 'en' });

const scenes = import.meta.glob('./scenes/*.svelte');
const { scene, recipe, ...props } = Object.fromEntries(new URLSearchParams(location.search));

window.shown = (recipes[recipe] ?? scenes[`./scenes/${scene}.svelte`])().then((component) =>
  mount(component.default, { target: document.querySelector('main'), props }),
);
