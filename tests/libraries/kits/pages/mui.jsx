import { Button, Dialog, Menu, MenuItem, Select, Snackbar } from '@mui/material';
import { AdapterDayjs } from '@mui/x-date-pickers/AdapterDayjs';
import { DesktopDatePicker } from '@mui/x-date-pickers/DesktopDatePicker';
import { LocalizationProvider } from '@mui/x-date-pickers/LocalizationProvider';
import { Fields, render } from './react.jsx';
import { choose, FRUITS } from './shared.js';

render({
  select: () => (
    <Select defaultValue="Apple" onChange={(event) => choose(event.target.value)}>
      {FRUITS.map((fruit) => (
        <MenuItem key={fruit} value={fruit}>
          {fruit}
        </MenuItem>
      ))}
    </Select>
  ),
  dialog: ({ open, show, hide }) => (
    <>
      <Button onClick={show}>Dialog</Button>
      <Dialog open={!!open} onClose={hide}>
        <Fields />
      </Dialog>
    </>
  ),
  date: () => (
    <LocalizationProvider dateAdapter={AdapterDayjs}>
      <DesktopDatePicker
        onChange={(date) => choose(date.format('D'))}
        slotProps={{ openPickerButton: { className: 'opener' } }}
      />
    </LocalizationProvider>
  ),
  menu: ({ open, show, hide }) => (
    <>
      <Button onClick={show}>Menu</Button>
      <Menu open={!!open} anchorEl={open || null} onClose={hide}>
        <MenuItem onClick={() => (choose('Rename'), hide())}>Rename</MenuItem>
      </Menu>
    </>
  ),
  toast: ({ open, show }) => (
    <>
      <Button onClick={show}>Toast</Button>
      <Snackbar open={!!open} message="Saved" />
    </>
  ),
});
