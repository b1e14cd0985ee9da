import { addWidget, choose, FRUITS } from './shared.js';

const jQuery = window.jQuery.noConflict();

jQuery(addWidget('select', '<select style="width: 120px"></select>'))
  .select2({ data: FRUITS })
  .on('change', ({ target }) => choose(target.value));
