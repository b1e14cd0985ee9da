// The lightboxes, over the same markup. Each gives the selector of its open viewer.
import BiggerPicture from 'bigger-picture/vanilla';
import 'bigger-picture/css';
import PhotoSwipe from 'photoswipe';
import PhotoSwipeLightbox from 'photoswipe/lightbox';
import 'photoswipe/style.css';
import { lightbox } from 'svelte-fullbleed';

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
};

window.attachTo = lightbox;
