import { Dialog, DropdownMenu, Select } from 'radix-ui';
import { Fields, render } from './react.jsx';
import { choose, FRUITS } from './shared.js';

render({
  select: () => (
    <Select.Root onValueChange={choose}>
      <Select.Trigger>
        <Select.Value placeholder="Select" />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content className="panel" position="popper">
          <Select.Viewport>
            {FRUITS.map((fruit) => (
              <Select.Item key={fruit} value={fruit}>
                <Select.ItemText>{fruit}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  ),
  dialog: () => (
    <Dialog.Root>
      <Dialog.Trigger>Dialog</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="backdrop" />
        <Dialog.Content className="panel centred" aria-describedby={undefined}>
          <Dialog.Title>Title</Dialog.Title>
          <Fields />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ),
  menu: () => (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>Menu</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="panel">
          <DropdownMenu.Item onSelect={() => choose('Rename')}>Rename</DropdownMenu.Item>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  ),
});
