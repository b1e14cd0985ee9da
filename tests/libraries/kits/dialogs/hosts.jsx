// Shows the card in the page or the dialog that the URL's hash names.
import { Dialog as Ark } from '@ark-ui/react/dialog';
import { Portal } from '@ark-ui/react/portal';
import { MantineProvider, Modal as MantineModal } from '@mantine/core';
import MuiDialog from '@mui/material/Dialog';
import Modal from 'bootstrap/js/src/modal.js';
import { Dialog as Radix } from 'radix-ui';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { mount } from 'svelte';
import Card from './Card.svelte';
import InBits from './InBits.svelte';
import { addShortcuts, cancelOnce } from './page.js';

const app = document.querySelector('#app');

const mountInReact = (target) =>
  void (target && mount(Card, { target, props: { delegates: false } }));
const onKeyDown = (event) => event.target.id === 'delegated' && cancelOnce(event);
const card = <div ref={mountInReact} onKeyDown={onKeyDown} />;
const render = (content) => createRoot(app).render(content);

function InMui() {
  const [open, setOpen] = useState(true);
  // MUI's focus trap and that of a portalled Bits UI popover would take focus from each other forever.
  return (
    <MuiDialog
      disableEnforceFocus
      open={open}
      onClose={() => setOpen(false)}
      transitionDuration={0}
    >
      {card}
    </MuiDialog>
  );
}

function InMantine() {
  const [opened, setOpened] = useState(true);
  return (
    <MantineProvider env="test">
      <MantineModal opened={opened} onClose={() => setOpened(false)} withCloseButton={false}>
        {card}
      </MantineModal>
    </MantineProvider>
  );
}

function mountIn(markup) {
  app.innerHTML = markup;
  mount(Card, { target: app.querySelector('form') });
  return app.firstElementChild;
}

const HOSTS = {
  static: () => (addShortcuts(), mountIn('<form></form>')),
  svelte: () => (addShortcuts(), mount(Card, { target: app })),
  react: () => (addShortcuts(), render(card)),
  radix: () =>
    render(
      <Radix.Root defaultOpen>
        <Radix.Portal>
          <Radix.Overlay className="backdrop" />
          <Radix.Content className="centred" aria-describedby={undefined}>
            <Radix.Title>Title</Radix.Title>
            {card}
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>,
    ),
  mui: () => render(<InMui />),
  mantine: () => render(<InMantine />),
  bits: () => mount(InBits, { target: app }),
  ark: () =>
    render(
      <Ark.Root defaultOpen>
        <Portal>
          <Ark.Backdrop className="backdrop" />
          <Ark.Positioner className="centred">
            <Ark.Content>{card}</Ark.Content>
          </Ark.Positioner>
        </Portal>
      </Ark.Root>,
    ),
  bootstrap: () =>
    new Modal(
      mountIn('<div class="modal" tabindex="-1"><form class="modal-dialog centred"></form></div>'),
    ).show(),
  dialog: () => mountIn('<dialog><form></form></dialog>').showModal(),
};

HOSTS[location.hash.slice(1)]();
