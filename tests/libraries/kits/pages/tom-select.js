import TomSelect from 'tom-select';
import 'tom-select/dist/css/tom-select.css';
import { addWidget, choose, FRUITS } from './shared.js';

const select = addWidget(
  'select',
  `<select>${FRUITS.map((fruit) => `<option>${fruit}</option>`).join('')}</select>`,
);
select.parentNode.style.width = '250px';
new TomSelect(select, { dropdownParent: 'body', onChange: choose });
