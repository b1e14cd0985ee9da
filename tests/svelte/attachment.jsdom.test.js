import { fireEvent, render, screen } from '@testing-library/svelte';
import { fullpage } from 'svelte-fullbleed';
import { describe, expect, test, vi } from 'vitest';
import Attachment from '../fixtures/jsdom/Attachment.svelte';
import OnCard from '../fixtures/jsdom/OnCard.svelte';

// The first opening compiles the code that it imports.
vi.setConfig({ testTimeout: 60_000 });

const panel = () => screen.getByTestId('panel');
const reaches = (phase) =>
  expect.poll(() => panel().dataset.fullpage ?? 'closed', { timeout: 30_000 }).toBe(phase);

async function renderOpen(component, options) {
  const rendered = render(component, { options });
  await fireEvent.click(screen.getByText('Expand'));
  await reaches('open');
  return rendered;
}

describe.each([
  ['an element', Attachment],
  ['a component', OnCard],
])('{@attach fullpage(options)} on %s', (_, component) => {
  test('neither closes nor restarts when an option changes', async () => {
    const phases = [];
    const onchange = ({ phase }) => phases.push(phase);
    const { rerender } = await renderOpen(component, { label: 'One', onchange });
    await rerender({ options: { label: 'Two', onchange } });
    expect(screen.getByRole('dialog', { name: 'Two' })).toBe(panel());
    await rerender({ options: { onchange } });
    expect(screen.getByRole('dialog', { name: 'Expanded view' })).toBe(panel());
    expect(phases).toEqual(['opening', 'open']);
  });

  test('follows open, and stays closed by the user through another change', async () => {
    const { rerender } = render(component, { options: { open: true } });
    await reaches('open');
    await fireEvent.keyDown(panel(), { key: 'Escape' });
    await reaches('closed');
    await rerender({ options: { open: true, label: 'Other' } });
    expect(panel().dataset.fullpage).toBeUndefined();
  });

  test('cleans up when it is taken off, and can be put on again', async () => {
    const { rerender } = await renderOpen(component);
    await rerender({ isAttached: false });
    await reaches('closed');
    expect(screen.getByText('Expand').hasAttribute('aria-expanded')).toBe(false);
    await rerender({ isAttached: true });
    await fireEvent.click(screen.getByText('Expand'));
    await reaches('open');
  });

  test('has left nothing behind by the time that unmounting returns', async () => {
    const { unmount } = await renderOpen(component);
    unmount();
    expect(document.querySelector('[inert],[data-fullpage-placeholder]')).toBe(null);
  });
});

test.each([[null], ['#card'], [undefined, {}]])('fullpage(%j) is refused', (...values) => {
  expect(() => fullpage(...values)).toThrow('the target must be an element');
});

test('throws on a wrong option', () => {
  expect(() => render(Attachment, { options: { trigger: 'hover' } })).toThrow('option "trigger"');
});

test('keeps its Escape from the page’s shortcuts', async () => {
  await renderOpen(Attachment);
  const shortcut = vi.fn();
  document.addEventListener('keydown', shortcut, { once: true });
  await fireEvent.keyDown(panel(), { key: 'Escape' });
  await reaches('closed');
  expect(shortcut).not.toHaveBeenCalled();
});
