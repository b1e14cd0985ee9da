/** Cancels the first Escape, as a field does that ends an edit. */
export function cancelOnce(event) {
  if (event.key !== 'Escape' || window.hasCancelled) return;
  window.hasCancelled = true;
  event.preventDefault();
}

/** A page's own use of Escape, such as stopping an answer. */
export function addShortcuts() {
  window.shortcuts = 0;
  for (const owner of [document, window]) {
    owner.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      window.shortcuts++;
    });
  }
}
