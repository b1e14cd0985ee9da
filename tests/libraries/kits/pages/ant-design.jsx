import { Button, DatePicker, Dropdown, message, Modal, Select } from 'antd';
import { Fields, render } from './react.jsx';
import { choose, FRUITS } from './shared.js';

const items = [{ key: 'rename', label: 'Rename', onClick: () => choose('Rename') }];

render({
  select: () => (
    <Select style={{ width: 120 }} options={FRUITS.map((value) => ({ value }))} onChange={choose} />
  ),
  dialog: ({ open, show, hide }) => (
    <>
      <Button onClick={show}>Dialog</Button>
      <Modal open={!!open} onCancel={hide}>
        <Fields />
      </Modal>
    </>
  ),
  date: () => <DatePicker onChange={(date) => choose(date.format('D'))} />,
  // Inside the target, where nothing is lifted.
  menu: () => (
    <Dropdown
      menu={{ items }}
      trigger={['click']}
      getPopupContainer={(button) => button.parentNode}
    >
      <Button>Menu</Button>
    </Dropdown>
  ),
  toast: () => <Button onClick={() => message.info('Saved')}>Toast</Button>,
});
