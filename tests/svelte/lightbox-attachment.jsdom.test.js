import { fireEvent, render, screen } from '@testing-library/svelte';
import { expect, test, vi } from 'vitest';
import Gallery from '../fixtures/jsdom/Gallery.svelte';

// The first opening compiles the code that it imports.
vi.setConfig({ testTimeout: 60_000 });

test('{@attach lightbox(options)} stays on its slide when an option changes', async () => {
  const { rerender, unmount } = render(Gallery, { options: { label: 'One' } });
  await fireEvent.click(screen.getByAltText('Dawn'));
  const viewer = await screen.findByRole('dialog', { name: 'One' }, { timeout: 30_000 });
  await fireEvent.click(await screen.findByRole('button', { name: 'Next' }, { timeout: 30_000 }));
  await rerender({ options: { label: 'Two' } });
  expect(await screen.findByRole('dialog', { name: 'Two' })).toBe(viewer);
  expect(viewer.textContent).toContain('2 of 2');
  unmount();
  await expect.poll(() => viewer.isConnected).toBe(false);
});
