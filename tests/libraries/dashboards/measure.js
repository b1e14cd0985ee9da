// `npm run dashboards`: surveys every card of the templates, at two sizes, and fails if one breaks a
// rule. Narrow it by name: `-- material phone`. With SHOTS=<folder>, it saves each open card there.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { printTable } from '../../../bench/run/table.js';
import { launchPage } from '../../support/page.js';
import { surveyCard } from './survey.js';
import { installTemplates, serveTemplate, TEMPLATES, visitTemplate } from './templates.js';

const SIZES = { desktop: [1280, 800], phone: [390, 844] };
const CHECKS = {
  keepsRules: 'Breaks no rule of sizing',
  isFilled: 'Takes three quarters of the spare height',
  isAsLargeAsCanBe: 'Does that, or keeps its ratio and takes the width',
  isSeamless: 'First and last frames are the page’s own',
  isExitFree: 'The exit button covers no control',
  goesBack: 'Covers the window, and goes back',
};

function chosenOf(all) {
  const named = Object.keys(all).filter((name) => process.argv.includes(name));
  return named.length ? named : Object.keys(all);
}

async function saveShot(page, name) {
  if (!process.env.SHOTS) return;
  mkdirSync(process.env.SHOTS, { recursive: true });
  writeFileSync(
    join(process.env.SHOTS, `${name.replace(/\W+/g, '-')}.png`),
    await page.screenshot(),
  );
}

async function surveyAt(size, servers) {
  const page = await launchPage('chromium');
  await page.resize(...SIZES[size]);
  const cards = [];
  for (const [name, server] of servers) {
    for (const path of TEMPLATES[name].pages) {
      const count = await visitTemplate(page, server.origin + path);
      for (let index = 0; index < count; index++) {
        const place = `${size} ${name}${path}, card ${index}`;
        const card = await surveyCard(page, index, () => saveShot(page, place));
        card.isAsLargeAsCanBe = card.isFilled === false ? card.isLimitedByWidth : card.isFilled;
        if (Object.keys(CHECKS).some((check) => card[check] === false))
          console.log(`${place}: ${JSON.stringify(card)}`);
        cards.push(card);
      }
    }
  }
  await page.close();
  return cards;
}

installTemplates();
const servers = new Map();
for (const name of chosenOf(TEMPLATES)) servers.set(name, await serveTemplate(name));
const sizes = chosenOf(SIZES);
const results = await Promise.all(sizes.map((size) => surveyAt(size, servers)));
for (const server of servers.values()) server.close();

const score = (cards, check) =>
  `${cards.filter((card) => card[check]).length} of ${cards.filter((card) => card[check] !== undefined).length}`;
printTable('Cards of dashboards', [
  ['With default options', ...sizes.map((size) => SIZES[size].join(' × '))],
  ...Object.entries(CHECKS).map(([check, label]) => [
    label,
    ...results.map((cards) => score(cards, check)),
  ]),
]);
if (results.flat().some((card) => !card.keepsRules)) process.exitCode = 1;
