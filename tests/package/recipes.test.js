// The recipes for React and Vue, from the manual's own text, each in its framework.
import { expect, onTestFinished, test } from 'vitest';
import { page } from '../support/browser.js';
import { examplesIn } from '../support/docs.js';
import { serveApp } from './bundle.js';

// Strict mode runs effects twice, and both frameworks warn, only in their development builds.
const DEVELOPMENT = `define: { 'process.env.NODE_ENV': '"development"' }`;

// Each app has `render({ version, isShown })`. A version changes the label, the class, the content
// and the sibling before the element.
const REACT = {
  files: {
    'Expandable.jsx': examplesIn('docs/recipes.md', 'jsx')[0],
    'main.js': `import { createElement as h, StrictMode, useEffect } from 'react';
      import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      import Expandable from './Expandable.jsx';
      window.mounts = 0;
      function App({ version, isShown = true }) {
        useEffect(() => void mounts++, []);
        return h('main', null,
          h('p', { key: version }, 'Before'),
          isShown && h(Expandable, { label: 'Sales ' + version, className: 'card v' + version },
            h('input'), h('output', null, version)),
          h('p', null, 'After'));
      }
      const root = createRoot(document.querySelector('#app'));
      window.render = (props) => flushSync(() => root.render(h(StrictMode, null, h(App, props))));`,
  },
  config: `export default { ${DEVELOPMENT} };`,
  mounts: 2,
};

const VUE = {
  files: {
    'Expandable.vue': examplesIn('docs/recipes.md', 'vue')[0],
    'main.js': `import { createApp, h, nextTick, shallowRef } from 'vue';
      import Expandable from './Expandable.vue';
      window.mounts = 0;
      const props = shallowRef({ isShown: false });
      function view({ version, isShown = true }) {
        return h('main', [
          h('p', { key: version }, 'Before'),
          isShown && h(Expandable, { label: 'Sales ' + version, class: 'card v' + version },
            () => [h('input'), h('output', version)]),
          h('p', 'After')]);
      }
      createApp({ mounted: () => mounts++, render: () => view(props.value) }).mount('#app');
      window.render = (next) => ((props.value = next), nextTick());`,
  },
  config: `import vue from '@vitejs/plugin-vue'; export default { plugins: [vue()], ${DEVELOPMENT} };`,
  mounts: 1,
};

const readCard = () => ({
  covers: probe.covers('.card') && probe.isOnTop('.card'),
  className: $('.card').className,
  label: $('.card').getAttribute('aria-label'),
  button: $('.card button').textContent,
  typed: $('input').value,
  output: $('output').textContent,
});

async function expand() {
  await page.click('.card button');
  await page.until(() => $('.card').dataset.fullpage === 'open');
}

test.each([
  ['React', REACT],
  ['Vue', VUE],
])('the %s recipe opens, renders again while open, closes and unmounts', async (name, app) => {
  const server = await serveApp(name, app.files, {
    config: app.config,
    body: '<div id="app"></div>',
  });
  onTestFinished(server.close);
  await page.goto(server.origin);
  await page.run(() => {
    console.error = console.warn;
    return render({ version: 1 });
  });
  await page.until((count) => mounts === count, app.mounts);

  await expand();
  await page.click('input');
  await page.type('kept');
  await page.run(() => render({ version: 2 }));
  const card = { className: 'card v2', typed: 'kept', output: '2' };
  await page.until(() => $('.card').getAttribute('aria-label') === 'Sales 2');
  expect(await page.run(readCard)).toEqual({
    ...card,
    covers: true,
    label: 'Sales 2',
    button: 'Done',
  });
  expect(await page.run(() => probe.focus())).toBe('input');

  await page.press('Escape');
  await page.until(() => !$('[data-fullpage]'));
  expect(await page.run(readCard)).toEqual({
    ...card,
    covers: false,
    label: null,
    button: 'Expand',
  });
  expect(await page.run(() => [...$('main').children].map((child) => child.localName))).toEqual([
    'p',
    'div',
    'p',
  ]);

  await expand();
  await page.run(() => render({ version: 2, isShown: false }));
  expect(await page.run(() => $('main').textContent)).toBe('BeforeAfter');
  expect(await page.run(() => [$('main').children.length, probe.all('[inert]').length])).toEqual([
    2, 0,
  ]);
});
