import { beforeAll, expect, test } from 'vitest';
import { page } from '../../support/browser.js';
import { surveyCard } from './survey.js';
import { installTemplates, serveTemplate, TEMPLATES, visitTemplate } from './templates.js';

beforeAll(installTemplates);

// One chart card of each template. `npm run dashboards` tries them all.
test.each([
  ['sb-admin-2', 4],
  ['material', 4],
  ['gentelella', 6],
  ['admin-lte', 0],
])('a card of %s has no seam, is filled, and goes back', async (name, index) => {
  const server = await serveTemplate(name);
  await page.resize(1280, 800);
  await visitTemplate(page, server.origin + TEMPLATES[name].pages[0]);
  const card = await surveyCard(page, index);
  // What the template itself complains of, cut off from other hosts.
  await page.run(() => void probe.errors.splice(0));
  server.close();
  expect(card).toMatchObject({
    isSeamless: true,
    isFilled: true,
    broken: [],
    isExitFree: true,
    goesBack: true,
  });
});
