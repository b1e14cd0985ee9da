import { choose, FRUITS, target } from './shared.js';

/** Mounts a template with Vue's global build, which the test loads along with the kit's own. */
export function mount(template, install, methods = {}) {
  const app = window.Vue.createApp({
    template: template.replace('<fields />', '<input id="field" autofocus><input id="other">'),
    data: () => ({ fruits: FRUITS, fruit: null, date: null, dialog: false, toast: false }),
    methods: { choose, chooseDay: (date) => choose(`${date.getDate()}`), ...methods },
  });
  install(app);
  app.mount(target);
}
