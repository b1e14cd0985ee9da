export const groupOf = (element: Element): string | null | undefined =>
  element.closest('[data-lightbox-group]')?.getAttribute('data-lightbox-group');
