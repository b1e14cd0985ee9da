import * as ui from '@headlessui/react';
import { Fields, render } from './react.jsx';
import { choose, FRUITS } from './shared.js';

render({
  select: () => (
    <ui.Listbox onChange={choose}>
      <ui.ListboxButton>Select</ui.ListboxButton>
      <ui.ListboxOptions anchor="bottom start" className="panel">
        {FRUITS.map((fruit) => (
          <ui.ListboxOption key={fruit} value={fruit}>
            {fruit}
          </ui.ListboxOption>
        ))}
      </ui.ListboxOptions>
    </ui.Listbox>
  ),
  dialog: ({ open, show, hide }) => (
    <>
      <button onClick={show}>Dialog</button>
      <ui.Dialog open={!!open} onClose={hide} style={{ position: 'relative', zIndex: 50 }}>
        <ui.DialogBackdrop className="backdrop" />
        <div className="positioner">
          <ui.DialogPanel className="panel">
            <Fields />
          </ui.DialogPanel>
        </div>
      </ui.Dialog>
    </>
  ),
  menu: () => (
    <ui.Menu>
      <ui.MenuButton>Menu</ui.MenuButton>
      <ui.MenuItems anchor="bottom start" className="panel">
        <ui.MenuItem>
          <button onClick={() => choose('Rename')}>Rename</button>
        </ui.MenuItem>
      </ui.MenuItems>
    </ui.Menu>
  ),
});
