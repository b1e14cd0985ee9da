import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { target } from './shared.js';

/** Renders each widget in a box named after it. A widget gets a state of its own for being open. */
export function render(widgets, Provider = ({ children }) => children) {
  function Box({ id }) {
    const [open, setOpen] = useState(false);
    const show = (event) => setOpen(event.currentTarget);
    return <div id={id}>{widgets[id]({ open, show, hide: () => setOpen(false) })}</div>;
  }
  createRoot(target).render(
    <Provider>
      {Object.keys(widgets).map((id) => (
        <Box key={id} id={id} />
      ))}
    </Provider>,
  );
}

export const Fields = () => (
  <>
    <input id="field" autoFocus data-autofocus />
    <input id="other" />
  </>
);
