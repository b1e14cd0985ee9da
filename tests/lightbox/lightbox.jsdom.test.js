// As a user's own test would open it: with no layout, and no mocks.
import { fireEvent, render, screen, waitFor } from '@testing-library/svelte';
import { Lightbox } from 'svelte-fullbleed';
import { createLightbox } from 'svelte-fullbleed/lightbox';
import { expect, test } from 'vitest';
import Gallery from '../fixtures/jsdom/Gallery.svelte';

const PATIENT = { timeout: 60_000 };
const EVERY_OPTION = {
  thumbnails: true,
  slideshow: true,
  download: true,
  rotate: true,
  captions: 'beside',
  idle: 1000,
};
const items = [
  { src: '/dawn.jpg', alt: 'Dawn', caption: 'From the pass' },
  { src: '/bay.webm', alt: 'The bay' },
];

// By their labels, since neither DOM knows that a popover is showing.
async function stepAndClose() {
  await screen.findByText('1 of 2', {}, PATIENT);
  await screen.findByLabelText('Download', {}, PATIENT);
  await screen.findByLabelText('Thumbnails', {}, PATIENT);
  await fireEvent.click(screen.getByLabelText('Next'));
  await screen.findByText('2 of 2');
  await fireEvent.click(screen.getByLabelText('Close'));
  await waitFor(() => expect(document.querySelector('[data-lightbox-viewer]')).toBe(null), PATIENT);
}

test('the lightbox opens from markup, steps and closes', PATIENT, async () => {
  render(Gallery, { props: { options: EVERY_OPTION } });
  await fireEvent.click(screen.getByAltText('Dawn'));
  await stepAndClose();
});

test('<Lightbox> opens, steps to a video and closes', PATIENT, async () => {
  render(Lightbox, { props: { items, open: true, ...EVERY_OPTION } });
  await stepAndClose();
});

test('createLightbox opens at a slide, steps and closes', PATIENT, async () => {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = '<img src="/dawn.jpg" alt="Dawn"><img src="/dusk.jpg" alt="Dusk">';
  const gallery = createLightbox(container);
  await gallery.open(9);
  await screen.findByText('2 of 2');
  await gallery.previous();
  await screen.findByText('1 of 2');
  await gallery.close();
  expect(document.querySelector('[data-lightbox-viewer]')).toBe(null);
  gallery.destroy();
  container.remove();
});
