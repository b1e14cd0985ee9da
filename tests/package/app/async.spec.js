// In Svelte's async mode, a change shows only once all that awaits it has arrived.
import { fireEvent, render, screen } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import AwaitedOpen from './AwaitedOpen.svelte';
import Awaiting from './Awaiting.svelte';

const PATIENCE = { timeout: 30_000 };

async function renderAndPress(name) {
  const phases = [];
  const onchange = ({ phase }) => phases.push(phase);
  const { rerender } = render(Awaiting, { label: 'One', onchange });
  await fireEvent.click(await screen.findByRole('button', { name }, PATIENCE));
  await expect.poll(() => phases, PATIENCE).toEqual(['opening', 'open']);
  return { phases, rerender };
}

test('an attachment stays open while its options wait for other work', async () => {
  const { phases, rerender } = await renderAndPress('Attached');
  rerender({ label: 'Two' });
  await Promise.resolve();
  rerender({ label: 'Three' });
  await screen.findByRole('dialog', { name: 'Three' }, PATIENCE);
  expect(phases).toEqual(['opening', 'open']);
});

test.each(['Expand', 'Attached'])(
  'open ends as the visitor left it, though the content awaits it: %s',
  async (name) => {
    const phases = [];
    const bound = () => document.querySelector('output').textContent;
    function onchange({ phase }) {
      phases.push(phase);
      // Before the content for the open state has arrived.
      if (phases.length === 2) fireEvent.keyDown(document.body, { key: 'Escape' });
    }
    const { rerender } = render(Awaiting, { label: 'One', onchange });
    const button = await screen.findByRole('button', { name }, PATIENCE);
    await fireEvent.click(button);
    await expect.poll(() => phases[3], PATIENCE).toBe('closed');
    rerender({ label: 'Two' });
    await screen.findByText('Two', {}, PATIENCE);
    expect([phases, bound()]).toEqual([['opening', 'open', 'closing', 'closed'], 'false']);

    await fireEvent.click(button);
    await expect
      .poll(() => [bound(), ...phases.slice(4)], PATIENCE)
      .toEqual(['true', 'opening', 'open']);
    expect(screen.getByTestId(name).textContent).toContain('Large');
  },
);

test.each(['attachment', 'action', 'component'])(
  'Escape closes it once, though `open` is awaited: %s',
  async (kind) => {
    const phases = [];
    function onphase(phase) {
      if (phases.push(phase) === 2) fireEvent.keyDown(document.body, { key: 'Escape' });
    }
    render(AwaitedOpen, { kind, onphase });
    await fireEvent.click(await screen.findByText('Toggle', {}, PATIENCE));
    await expect.poll(() => phases[3], PATIENCE).toBe('closed');
    // Long enough for every awaited value to arrive.
    await new Promise((resolve) => setTimeout(resolve, 200));
    expect(phases).toEqual(['opening', 'open', 'closing', 'closed']);
  },
);
