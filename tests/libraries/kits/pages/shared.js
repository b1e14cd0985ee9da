// Each page fills `#target` with a kit's widgets, in boxes with the ids `select`, `dialog`, `date`,
// `menu` and `toast`, and reports what is chosen in them.
export const target = document.querySelector('#target');

window.chosen = [];
export const choose = (value) => void window.chosen.push(value);

export const FRUITS = ['Apple', 'Pear'];

/** Adds a box with this id and markup to the target, and returns what is in it. */
export function addWidget(id, markup) {
  target.insertAdjacentHTML('beforeend', `<div id="${id}">${markup}</div>`);
  return target.lastElementChild.firstElementChild;
}
