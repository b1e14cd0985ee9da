import { addWidget, choose, FRUITS } from './shared.js';

const jQuery = window.jQuery.noConflict();
const options = FRUITS.map((fruit) => `<option>${fruit}</option>`).join('');

jQuery(addWidget('select', `<select>${options}</select>`)).selectmenu({
  change: (_, { item }) => choose(item.value),
});

const dialog = jQuery('<div><input id="field"><input id="other"></div>').dialog({
  autoOpen: false,
  modal: true,
});
addWidget('dialog', '<button>Dialog</button>').onclick = () => dialog.dialog('open');

jQuery(addWidget('date', '<input>')).datepicker({ dateFormat: 'd', onSelect: choose });
