// The lightboxes, over the same markup. Each gives the selector of its open viewer.
import BiggerPicture from 'bigger-picture/vanilla';
import 'bigger-picture/css';
import mediumZoom from 'medium-zoom';
import PhotoSwipe from 'photoswipe';
import PhotoSwipeLightbox from 'photoswipe/lightbox';
import 'photoswipe/style.css';
import { mount } from 'svelte';
import { Lightbox, lightbox } from 'svelte-fullbleed';

window.libraries = {
  ours(gallery) {
    lightbox(gallery);
    return '[data-lightbox-viewer][data-fullpage]';
  },
  PhotoSwipe(gallery) {
    new PhotoSwipeLightbox({ gallery, children: 'a', pswpModule: PhotoSwipe }).init();
    return '.pswp';
  },
  'bigger-picture'(gallery) {
    const viewer = BiggerPicture({ target: document.body });
    gallery.onclick = (event) => {
      event.preventDefault();
      viewer.open({ items: gallery.children, el: event.target.closest('a') });
    };
    return '.bp-wrap';
  },
  'medium-zoom'(gallery) {
    gallery.onclick = (event) => event.preventDefault();
    mediumZoom(gallery.querySelectorAll('img'));
    return '.medium-zoom-image--opened';
  },
};

window.attachTo = lightbox;

window.showList = (length) => {
  const items = Array.from({ length }, (_, at) => ({
    src: `/picture/1800x1200-${at}.png`,
    thumbnail: `/picture/180x120-${at % 12}.png`,
  }));
  return () =>
    mount(Lightbox, { target: document.body, props: { items, open: true, thumbnails: true } });
};
