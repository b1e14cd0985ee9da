import { createRawSnippet } from 'svelte';
import { render } from 'svelte/server';
import { expect, test } from 'vitest';

test.each([
  [
    '',
    'FullPage FullPageToggle FullpageState FullscreenState Lightbox fullpage getFullpage lightbox',
  ],
  ['/core', 'browserHistory createFullpage fullpageAll fullscreen'],
  ['/effects', 'fade morph resize reveal spring warp'],
  ['/element', 'FullPageElement fullpageAll'],
  ['/frame', 'connectToHost hostFrames'],
])(
  'svelte-fullbleed%s can be imported on a server, and has its exports',
  { timeout: 60_000 },
  async (entry, names) => {
    const exported = await import(/* @vite-ignore */ `../../src/lib${entry}`);
    expect(Object.keys(exported).sort().join(' ')).toBe(names);
  },
);

test('the components and the state classes render on a server', async () => {
  const { FullPage, FullscreenState, Lightbox } = await import('svelte-fullbleed');
  const children = createRawSnippet(() => ({ render: () => '<p>Inside</p>' }));
  const { body } = render(FullPage, {
    props: { children, open: true, duration: 5, class: 'card' },
  });
  expect(body).toMatch(/class="card.*aria-label="Expand".*<p>Inside<\/p>/s);
  expect(body).not.toContain('duration');
  expect(render(Lightbox, { props: { items: [{ src: 'a.png' }], open: true } }).body).not.toContain(
    '<img',
  );
  const { isSupported, isActive, isBrowserFullscreen } = new FullscreenState();
  expect([isSupported, isActive, isBrowserFullscreen]).toEqual([false, false, false]);
});
