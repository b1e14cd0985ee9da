import * as ui from 'react-aria-components';
import { Fields, render } from './react.jsx';
import { choose, FRUITS } from './shared.js';

render({
  select: () => (
    <ui.Select aria-label="Fruit" onSelectionChange={choose}>
      <ui.Button>Select</ui.Button>
      <ui.Popover className="panel">
        <ui.ListBox>
          {FRUITS.map((fruit) => (
            <ui.ListBoxItem key={fruit} id={fruit}>
              {fruit}
            </ui.ListBoxItem>
          ))}
        </ui.ListBox>
      </ui.Popover>
    </ui.Select>
  ),
  dialog: () => (
    <ui.DialogTrigger>
      <ui.Button>Dialog</ui.Button>
      <ui.ModalOverlay className="backdrop positioner">
        <ui.Modal className="panel">
          <ui.Dialog aria-label="Title">
            <Fields />
          </ui.Dialog>
        </ui.Modal>
      </ui.ModalOverlay>
    </ui.DialogTrigger>
  ),
  date: () => (
    <ui.DatePicker aria-label="Date" onChange={(date) => choose(`${date.day}`)}>
      <ui.Group>
        <ui.Button>Date</ui.Button>
      </ui.Group>
      <ui.Popover className="panel">
        <ui.Dialog>
          <ui.Calendar>
            <ui.CalendarGrid>{(date) => <ui.CalendarCell date={date} />}</ui.CalendarGrid>
          </ui.Calendar>
        </ui.Dialog>
      </ui.Popover>
    </ui.DatePicker>
  ),
  menu: () => (
    <ui.MenuTrigger>
      <ui.Button>Menu</ui.Button>
      <ui.Popover className="panel">
        <ui.Menu>
          <ui.MenuItem onAction={() => choose('Rename')}>Rename</ui.MenuItem>
        </ui.Menu>
      </ui.Popover>
    </ui.MenuTrigger>
  ),
});
