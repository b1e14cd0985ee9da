import { mount } from './vue.js';

mount(
  `<div id="select"><el-select v-model="fruit" @change="choose" style="width: 120px">
    <el-option v-for="name in fruits" :value="name" />
  </el-select></div>
  <div id="dialog">
    <el-button @click="dialog = true">Dialog</el-button>
    <el-dialog v-model="dialog" append-to-body><fields /></el-dialog>
  </div>
  <div id="date"><el-date-picker v-model="date" @change="chooseDay" /></div>
  <div id="menu"><el-dropdown trigger="click" @command="choose">
    <el-button>Menu</el-button>
    <template #dropdown>
      <el-dropdown-menu><el-dropdown-item command="Rename">Rename</el-dropdown-item></el-dropdown-menu>
    </template>
  </el-dropdown></div>
  <div id="toast"><el-button @click="$message('Saved')">Toast</el-button></div>`,
  (app) => app.use(window.ElementPlus),
);
