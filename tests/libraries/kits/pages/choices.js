import Choices from 'choices.js';
import 'choices.js/public/assets/styles/choices.css';
import { addWidget, choose, FRUITS } from './shared.js';

const select = addWidget(
  'select',
  `<select>${FRUITS.map((fruit) => `<option>${fruit}</option>`).join('')}</select>`,
);
select.parentNode.style.width = '250px';
select.onchange = () => choose(select.value);
new Choices(select);
