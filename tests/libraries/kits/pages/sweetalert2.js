import Swal from 'sweetalert2';
import { addWidget } from './shared.js';

addWidget('dialog', '<button>Dialog</button>').onclick = () =>
  Swal.fire({ html: '<input id="field" autofocus><input id="other">' });
addWidget('toast', '<button>Toast</button>').onclick = () =>
  Swal.fire({ toast: true, position: 'top', title: 'Saved', showConfirmButton: false });
