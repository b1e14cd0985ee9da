// `npm run dashboards`: surveys every card of the templates. Narrow it by name: `-- material`.
import { printTable } from '../../../bench/run/table.js';
import { launchPage } from '../../support/page.js';
import { surveyCard } from './survey.js';
import { installTemplates, serveTemplate, TEMPLATES, visitTemplate } from './templates.js';

const CHECKS = {
  isSeamless: 'First and last frames are the page’s own',
  isFilled: 'Takes three quarters of the spare height',
  isExitFree: 'The exit button covers no control',
  goesBack: 'Covers the window, and goes back',
};

installTemplates();
const page = await launchPage('chromium');
await page.resize(1280, 800);
const cards = [];
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TEMPLATES)) {
  const server = await serveTemplate(name);
  for (const path of TEMPLATES[name].pages) {
    const count = await visitTemplate(page, server.origin + path);
    for (let index = 0; index < count; index++) {
      const card = await surveyCard(page, index);
      const failed = Object.keys(CHECKS).filter((check) => card[check] === false);
      if (failed.length) console.log(`${name}${path}, card ${index}: ${JSON.stringify(card)}`);
      cards.push(card);
    }
  }
  server.close();
}
await page.close();

const score = (check) =>
  `${cards.filter((card) => card[check]).length} of ${cards.filter((card) => card[check] !== undefined).length}`;
printTable('Cards of published dashboards', [
  ['With default options', 'Cards'],
  ...Object.entries(CHECKS).map(([check, label]) => [label, score(check)]),
]);
