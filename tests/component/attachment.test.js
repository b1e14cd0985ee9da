import { fireEvent, render, screen } from '@testing-library/svelte';
import { fullpage } from 'svelte-fullbleed';
import { describe, expect, test } from 'vitest';
import Attachment from './Attachment.svelte';
import Gallery from './Gallery.svelte';
import OnCard from './OnCard.svelte';

const panel = () => screen.getByTestId('panel');
const reaches = (phase) =>
  expect.poll(() => panel().dataset.fullpage ?? 'closed', { timeout: 4000 }).toBe(phase);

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

test('{@attach lightbox(options)} stays on its slide when an option changes', async () => {
  const { rerender, unmount } = render(Gallery, { options: { label: 'One' } });
  await fireEvent.click(screen.getByAltText('Dawn'));
  const viewer = await screen.findByRole('dialog', { name: 'One' }, { timeout: 9000 });
  await fireEvent.click(await screen.findByRole('button', { name: 'Next' }));
  await rerender({ options: { label: 'Two' } });
  expect(await screen.findByRole('dialog', { name: 'Two' })).toBe(viewer);
  expect(viewer.textContent).toContain('2 of 2');
  unmount();
  await expect.poll(() => viewer.isConnected).toBe(false);
}, 20_000);

test.each([[null], ['#card'], [undefined, {}]])('fullpage(%j) is refused', (...values) => {
  expect(() => fullpage(...values)).toThrow('the target must be an element');
});

// Last, since Svelte 5.33 schedules no more effects once one has thrown.
test('throws on a wrong option', () => {
  expect(() => render(Attachment, { options: { trigger: 'hover' } })).toThrow('option "trigger"');
});
