import { fireEvent, render, screen } from '@testing-library/svelte';
import { FullPageToggle, Lightbox } from 'svelte-fullbleed';
import { describe, expect, test, vi } from 'vitest';
import Action from '../fixtures/jsdom/Action.svelte';
import Attached from '../fixtures/jsdom/Attached.svelte';
import AttachedActions from '../fixtures/jsdom/AttachedActions.svelte';
import Crossed from '../fixtures/jsdom/Crossed.svelte';
import Modal from '../fixtures/jsdom/Modal.svelte';
import Panel from '../fixtures/jsdom/Panel.svelte';

// The first opening compiles the code that it imports.
vi.setConfig({ testTimeout: 60_000 });

const panel = () => screen.getByTestId('panel');
const reaches = (phase) =>
  expect.poll(() => panel().dataset.fullpage ?? 'closed', { timeout: 30_000 }).toBe(phase);
const press = (name) => fireEvent.click(screen.getByRole('button', { name }));
const bound = () => document.querySelector('output').textContent;

describe('<FullPage>', () => {
  test('opens and closes by its own button, and tells its binding, snippet and descendants', async () => {
    render(Panel);
    await press('Expand');
    await reaches('open');
    expect([bound(), screen.getByTestId('phase').textContent, !!screen.getByText('Large')]).toEqual(
      ['true', 'open', true],
    );
    expect(
      screen.getByRole('button', { name: 'Exit full page' }).getAttribute('aria-expanded'),
    ).toBe('true');
    await press('Deep toggle');
    await reaches('closed');
    expect(bound()).toBe('false');
  });

  test('follows open, and passes on attributes but not options', async () => {
    const { rerender } = render(Panel, {
      as: 'section',
      class: 'card',
      label: 'Sales',
      duration: 9,
    });
    expect([
      panel().localName,
      panel().classList.contains('card'),
      panel().hasAttribute('duration'),
    ]).toEqual(['section', true, false]);
    await rerender({ open: true });
    await reaches('open');
    expect(screen.getByRole('dialog', { name: 'Sales' })).toBe(panel());
  });

  test('neither closes nor restarts when an option changes', async () => {
    const phases = [];
    const { rerender } = render(Panel, { open: true, onchange: ({ phase }) => phases.push(phase) });
    await reaches('open');
    await rerender({ label: 'New', labels: { exit: 'Zu' } });
    expect([
      phases,
      panel().getAttribute('aria-label'),
      !!screen.getByRole('button', { name: 'Zu' }),
    ]).toEqual([['opening', 'open'], 'New', true]);
  });

  test('lets snippets replace its buttons', async () => {
    render(Panel, { hasOwnButtons: true });
    await press('Mine');
    await reaches('open');
    expect(screen.getAllByRole('button').map(({ textContent }) => textContent)).toEqual([
      'Leave',
      'Deep toggle',
    ]);
    await press('Leave');
    await reaches('closed');
  });
});

describe('use:fullpage', () => {
  test('follows open, fires events, and forgets an option that is left out', async () => {
    const phases = [];
    const { rerender } = render(Action, {
      options: { open: true, label: 'One' },
      onfullpagechange: ({ detail }) => phases.push(detail.phase),
    });
    await reaches('open');
    await rerender({ options: { open: true } });
    expect(panel().getAttribute('aria-label')).toBe('Expanded view');
    await rerender({ options: { open: false } });
    await reaches('closed');
    expect(phases).toEqual(['opening', 'open', 'closing', 'closed']);
  });

  test('does not open again on an unrelated change after the user has closed it', async () => {
    const { rerender } = render(Action, { options: { open: true } });
    await reaches('open');
    await fireEvent.keyDown(panel(), { key: 'Escape' });
    await reaches('closed');
    await rerender({ options: { open: true, label: 'Other' } });
    expect(panel().dataset.fullpage).toBeUndefined();
  });

  test('throws on a wrong option', () => {
    expect(() => render(Action, { options: { open: 'yes' } })).toThrow(
      'option "open" must be a boolean',
    );
  });
});

describe('FullpageState', () => {
  test('is reactive both ways, and closes when its element goes', async () => {
    const { rerender } = render(Attached, { label: 'One' });
    await press('Expand');
    await reaches('open');
    await rerender({ label: 'Two' });
    expect([panel().dataset.fullpage, panel().getAttribute('aria-label')]).toEqual(['open', 'Two']);
    await rerender({ isThere: false });
    expect(document.querySelector('button').textContent).toBe('Expand');
  });

  test('opens an element that comes later', async () => {
    const { rerender } = render(Attached, { isThere: false });
    await press('Expand');
    await rerender({ isThere: true });
    await reaches('open');
  });
});

test.each([
  [FullPageToggle, {}, 'must be inside a <FullPage>'],
  [Lightbox, { items: ['a.png'] }, '"items" must be an array of objects'],
  [Lightbox, { items: [], loop: 'yes' }, 'option "loop" must be a boolean'],
])('a misused component says what is wrong: %#', (component, props, message) => {
  expect(() => render(component, props)).toThrow(message);
});

test('a toggle for one state, inside another target, toggles its own', async () => {
  render(Crossed);
  await press('Expand');
  await reaches('open');
  expect(screen.getByTestId('around').dataset.fullpage).toBeUndefined();
});

test('bind:open goes back to false if it could not open', async () => {
  const { rerender } = render(Panel);
  panel().checkVisibility = () => false;
  await rerender({ open: true });
  await expect.poll(bound, { timeout: 30_000 }).toBe('false');
});

test('FullpageState opens an element that is only there while it is open', async () => {
  render(Modal);
  await press('Show');
  await reaches('open');
  await press('Exit full page');
  await expect.poll(() => screen.queryByTestId('panel')).toBe(null);
});

test('the actions serve as attachments, and clean up when they are taken off', async () => {
  const { rerender } = render(AttachedActions);
  const read = () => [
    document.querySelector('[data-fullpage]')?.dataset.fullpage,
    document.querySelector('img').getAttribute('tabindex'),
  ];
  await press('Expand');
  await expect.poll(read, { timeout: 30_000 }).toEqual(['open', '0']);
  await rerender({ isAttached: false });
  expect(read()).toEqual([undefined, null]);
});
