import { Dialog } from '@ark-ui/react/dialog';
import { Menu } from '@ark-ui/react/menu';
import { Portal } from '@ark-ui/react/portal';
import { createListCollection, Select } from '@ark-ui/react/select';
import { Fields, render } from './react.jsx';
import { choose, FRUITS } from './shared.js';

const collection = createListCollection({ items: FRUITS });

render({
  select: () => (
    <Select.Root collection={collection} onValueChange={({ value }) => choose(value[0])}>
      <Select.Control>
        <Select.Trigger>Select</Select.Trigger>
      </Select.Control>
      <Portal>
        <Select.Positioner>
          <Select.Content className="panel">
            {FRUITS.map((fruit) => (
              <Select.Item key={fruit} item={fruit}>
                {fruit}
              </Select.Item>
            ))}
          </Select.Content>
        </Select.Positioner>
      </Portal>
    </Select.Root>
  ),
  dialog: () => (
    <Dialog.Root>
      <Dialog.Trigger>Dialog</Dialog.Trigger>
      <Portal>
        <Dialog.Backdrop className="backdrop" />
        <Dialog.Positioner className="positioner">
          <Dialog.Content className="panel">
            <Fields />
          </Dialog.Content>
        </Dialog.Positioner>
      </Portal>
    </Dialog.Root>
  ),
  menu: () => (
    <Menu.Root onSelect={({ value }) => choose(value)}>
      <Menu.Trigger>Menu</Menu.Trigger>
      <Portal>
        <Menu.Positioner>
          <Menu.Content className="panel">
            <Menu.Item value="Rename">Rename</Menu.Item>
          </Menu.Content>
        </Menu.Positioner>
      </Portal>
    </Menu.Root>
  ),
});
