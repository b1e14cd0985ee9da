import { mount } from './vue.js';

const { PrimeVue, PrimeUIX } = window;

mount(
  `<div id="select"><p-Select v-model="fruit" :options="fruits" placeholder="Select" @update:model-value="choose" /></div>
  <div id="dialog">
    <p-Button label="Dialog" @click="dialog = true" />
    <p-Dialog v-model:visible="dialog" modal><fields /></p-Dialog>
  </div>
  <div id="date"><p-DatePicker v-model="date" @date-select="chooseDay" /></div>
  <div id="menu">
    <p-Button label="Menu" @click="$refs.menu.toggle($event)" />
    <p-Menu ref="menu" popup :model="[{ label: 'Rename', command: () => choose('Rename') }]" />
  </div>
  <div id="toast"><p-Button label="Toast" @click="$toast.add({ summary: 'Saved' })" /><p-Toast /></div>`,
  (app) => {
    app
      .use(PrimeVue.Config, { theme: { preset: PrimeUIX.Themes.Aura } })
      .use(PrimeVue.ToastService);
    for (const name of ['Select', 'Button', 'Dialog', 'DatePicker', 'Menu', 'Toast'])
      app.component(`p-${name}`, PrimeVue[name]);
  },
);
