import { Button, MantineProvider, Menu, Modal, Select } from '@mantine/core';
import '@mantine/core/styles.css';
import { DatePickerInput } from '@mantine/dates';
import '@mantine/dates/styles.css';
import { notifications, Notifications } from '@mantine/notifications';
import '@mantine/notifications/styles.css';
import { Fields, render } from './react.jsx';
import { choose, FRUITS } from './shared.js';

render(
  {
    select: () => <Select data={FRUITS} onChange={choose} />,
    dialog: ({ open, show, hide }) => (
      <>
        <Button onClick={show}>Dialog</Button>
        <Modal opened={!!open} onClose={hide}>
          <Fields />
        </Modal>
      </>
    ),
    date: () => <DatePickerInput placeholder="Date" onChange={(date) => choose(date.slice(-2))} />,
    menu: () => (
      <Menu>
        <Menu.Target>
          <Button>Menu</Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={() => choose('Rename')}>Rename</Menu.Item>
        </Menu.Dropdown>
      </Menu>
    ),
    toast: () => (
      <>
        <Button onClick={() => notifications.show({ message: 'Saved' })}>Toast</Button>
        <Notifications />
      </>
    ),
  },
  MantineProvider,
);
