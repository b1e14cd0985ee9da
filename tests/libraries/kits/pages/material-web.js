import '@material/web/dialog/dialog.js';
import '@material/web/menu/menu-item.js';
import '@material/web/menu/menu.js';
import '@material/web/select/outlined-select.js';
import '@material/web/select/select-option.js';
import { addWidget, choose, FRUITS } from './shared.js';

const options = FRUITS.map(
  (fruit) =>
    `<md-select-option value="${fruit}"><div slot="headline">${fruit}</div></md-select-option>`,
);
const select = addWidget('select', `<md-outlined-select>${options.join('')}</md-outlined-select>`);
select.onchange = () => choose(select.value);

document.body.insertAdjacentHTML(
  'beforeend',
  '<md-dialog><div slot="content"><input id="field" autofocus><input id="other"></div></md-dialog>',
);
addWidget('dialog', '<button>Dialog</button>').onclick = () =>
  document.querySelector('md-dialog').show();

addWidget(
  'menu',
  `<button id="anchor">Menu</button>
  <md-menu anchor="anchor" positioning="fixed"><md-menu-item><div slot="headline">Rename</div></md-menu-item></md-menu>`,
).onclick = () => document.querySelector('md-menu').show();
document.querySelector('md-menu-item').onclick = () => choose('Rename');
