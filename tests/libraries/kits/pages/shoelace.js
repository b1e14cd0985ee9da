import '@shoelace-style/shoelace/dist/components/alert/alert.js';
import '@shoelace-style/shoelace/dist/components/dialog/dialog.js';
import '@shoelace-style/shoelace/dist/components/dropdown/dropdown.js';
import '@shoelace-style/shoelace/dist/components/menu-item/menu-item.js';
import '@shoelace-style/shoelace/dist/components/menu/menu.js';
import '@shoelace-style/shoelace/dist/components/option/option.js';
import '@shoelace-style/shoelace/dist/components/select/select.js';
import '@shoelace-style/shoelace/dist/themes/light.css';
import { addWidget, choose, FRUITS } from './shared.js';

const options = FRUITS.map((fruit) => `<sl-option value="${fruit}">${fruit}</sl-option>`).join('');
const select = addWidget('select', `<sl-select style="width: 120px">${options}</sl-select>`);
select.addEventListener('sl-change', () => choose(select.value));

const place = document.querySelector(location.hash ? 'aside div' : 'body');
place.insertAdjacentHTML(
  'beforeend',
  '<sl-dialog><input id="field" autofocus><input id="other"></sl-dialog><sl-alert><b>Saved</b></sl-alert>',
);
addWidget('dialog', '<button>Dialog</button>').onclick = () =>
  document.querySelector('sl-dialog').show();
addWidget('toast', '<button>Toast</button>').onclick = () =>
  document.querySelector('sl-alert').toast();

addWidget(
  'menu',
  '<sl-dropdown><button slot="trigger">Menu</button><sl-menu><sl-menu-item>Rename</sl-menu-item></sl-menu></sl-dropdown>',
).addEventListener('sl-select', () => choose('Rename'));
