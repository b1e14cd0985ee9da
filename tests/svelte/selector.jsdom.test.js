import { render, screen } from '@testing-library/svelte';
import { expect, test, vi } from 'vitest';
import Answer from '../fixtures/jsdom/Answer.svelte';

// The first opening compiles the code that it imports.
vi.setConfig({ testTimeout: 60_000 });
const PATIENCE = { timeout: 30_000 };

test('a match opens by its button, with its toolbar, and follows a new render', async () => {
  const { rerender } = render(Answer, { html: '<pre>one</pre>' });
  // Not `fireEvent`: after a `flushSync` that changed nothing, Svelte 5.33.0 schedules no update.
  (await screen.findByRole('button', { name: 'Expand' }, PATIENCE)).click();
  await screen.findByText('open: one', {}, PATIENCE);
  await rerender({ html: '<pre>one two</pre>' });
  await screen.findByText('open: one two', {}, PATIENCE);
  expect(screen.getByRole('dialog').textContent).toBe('one two');
});

test.each([
  [{ selector: '#' }, 'option "selector"'],
  [{ selector: '' }, 'option "selector"'],
  [{ open: true }, "not 'open'"],
  [{ expandButton: 'hover' }, 'option "expandButton"'],
  [{ toolbar: 'Copy' }, 'option "toolbar"'],
])('%j is refused', (options, message) => {
  expect(() => render(Answer, { html: '<pre></pre>', options })).toThrow(message);
});
