// `bind:open` says what is on the screen, whatever one of Svelte's blocks does to the component.
import { fireEvent, render, screen } from '@testing-library/svelte';
import { expect, test, vi } from 'vitest';
import Blocks from '../fixtures/jsdom/Blocks.svelte';

// The first opening compiles the code that it imports.
vi.setConfig({ testTimeout: 60_000 });

const read = () => ({
  bound: document.querySelector('output').textContent,
  phase: screen.queryByTestId('panel')?.dataset.fullpage,
  placeholders: document.querySelectorAll('[data-fullpage-placeholder]').length,
  isLocked: !!document.querySelector('[data-fullpage-lock]'),
});
const OPEN = { bound: 'true', phase: 'open', placeholders: 1, isLocked: true };
const CLOSED = { bound: 'false', phase: undefined, placeholders: 0, isLocked: false };
const becomes = (state) => expect.poll(read, { timeout: 30_000 }).toEqual(state);

async function renderOpen(block) {
  const { component } = render(Blocks, { block });
  component.setOpen(true);
  await becomes(OPEN);
  return component;
}

test('is closed when a {#key} block replaces it, and the new one opens', async () => {
  const app = await renderOpen('key');
  app.replace();
  await becomes(CLOSED);
  expect(screen.getByTestId('panel').dataset.version).toBe('1');
  app.setOpen(true);
  await becomes(OPEN);
});

test('opens at once when a {#key} block brings it and the app opens it', async () => {
  const { component } = render(Blocks, { block: 'key' });
  component.replace();
  component.setOpen(true);
  await becomes(OPEN);
  await fireEvent.keyDown(screen.getByTestId('panel'), { key: 'Escape' });
  await becomes(CLOSED);
});

test.each(['if', 'await', 'boundary'])(
  'is closed when a block takes it away, and opens when it is back: %s',
  async (block) => {
    const app = await renderOpen(block);
    app.takeAway();
    await becomes(CLOSED);
    expect(screen.queryByTestId('panel')).toBe(null);
    app.setOpen(true);
    app.bringBack();
    if (block === 'boundary') await fireEvent.click(screen.getByText('Retry'));
    await becomes(OPEN);
  },
);
