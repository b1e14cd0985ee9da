import { mount } from './vue.js';

mount(
  `<div id="select"><v-select :items="fruits" width="120" hide-details @update:model-value="choose" /></div>
  <div id="dialog">
    <v-btn @click="dialog = true">Dialog</v-btn>
    <v-dialog v-model="dialog" width="400"><v-card><fields /></v-card></v-dialog>
  </div>
  <div id="date"><v-date-input width="200" hide-details prepend-icon="" @update:model-value="chooseDay" /></div>
  <div id="menu"><v-btn>Menu<v-menu activator="parent">
    <v-list><v-list-item title="Rename" @click="choose('Rename')" /></v-list>
  </v-menu></v-btn></div>
  <div id="toast">
    <v-btn @click="toast = true">Toast</v-btn>
    <v-snackbar v-model="toast">Saved</v-snackbar>
  </div>`,
  (app) => app.use(window.Vuetify.createVuetify()),
);
