import { Modal, Toast } from 'bootstrap';
import 'bootstrap/dist/css/bootstrap.css';
import { addWidget, choose } from './shared.js';

// Inside the target, while its backdrop goes to <body>.
addWidget(
  'dialog',
  `<button>Dialog</button><div class="modal fade" tabindex="-1"><div class="modal-dialog"><div class="modal-content">
    <input id="field"><input id="other">
  </div></div></div>`,
).onclick = () => Modal.getOrCreateInstance('.modal').show();

addWidget(
  'menu',
  '<button data-bs-toggle="dropdown">Menu</button><div class="dropdown-menu"><button class="dropdown-item">Rename</button></div>',
);
document.querySelector('.dropdown-item').onclick = () => choose('Rename');

document
  .querySelector('aside')
  .insertAdjacentHTML(
    'beforeend',
    '<div class="toast-container position-fixed bottom-0 end-0"><div class="toast" role="alert"><div class="toast-body">Saved</div></div></div>',
  );
addWidget('toast', '<button>Toast</button>').onclick = () => new Toast('.toast').show();
