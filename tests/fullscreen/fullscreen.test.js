import { expect, test } from 'vitest';
import { page, visit, visitComponent } from '../support/browser.js';

test('toggles an element in a shadow root, and tells subscribers until they leave', async () => {
  await visit(
    '<div><template shadowrootmode="open"><button id="deep">Deep</button></template></div>',
  );
  await page.run(() => {
    window.heard = [];
    window.unsubscribe = lib.fullscreen.subscribe((element) => heard.push(element?.id ?? 'none'));
    $('#deep').onclick = async () => (window.answer = await lib.fullscreen.toggle($('#deep')));
  });
  await page.click('#deep');
  await page.until(() => window.answer && heard.length === 2);
  const after = await page.run(async () => {
    const before = [lib.fullscreen.isSupported, lib.fullscreen.element.id];
    unsubscribe();
    const answer = await lib.fullscreen.toggle($('#deep'));
    await probe.steady();
    return [before, answer, lib.fullscreen.element, heard];
  });
  expect(after).toEqual([[true, 'deep'], false, null, ['none', 'deep']]);
});

test('answers a refusal with false and a reason', async () => {
  await visit('');
  const result = await page.run(async () => {
    const reasons = [];
    return [
      await lib.fullscreen.request(document.createElement('p'), {
        onerror: ({ reason }) => reasons.push(reason),
      }),
      reasons,
    ];
  });
  expect(result).toEqual([false, [expect.stringMatching(/refused|no-gesture/)]]);
});

test('FullscreenState follows an element that comes late, the page, and F11 apart', async () => {
  const reads = (text) => page.until((text) => $('output').innerText === text, text);
  await visitComponent('Plain');
  // A driver cannot press F11. What a page sees of it is a window as large as the screen.
  const setScreen = (isFilled) =>
    page.run((isFilled) => {
      window.screen = isFilled
        ? { width: innerWidth, height: innerHeight }
        : { width: 9000, height: 9000 };
      dispatchEvent(new Event('resize'));
    }, isFilled);
  await setScreen(true);
  await reads('false false true fine');
  await setScreen(false);
  await page.click('#box');
  await reads('false false false detached');
  await page.click('#add');
  await page.click('#box');
  await reads('true false false fine');
  await page.run(() => probe.steady());
  await page.click('#leave');
  await reads('false false false fine');
  await page.run(() => probe.steady());
  await page.click('#whole');
  expect(await reads('false true false fine')).toBe(true);
});

test('toggles a video’s own fullscreen where that is all there is, as on an iPhone', async () => {
  await visit('<video></video>');
  const result = await page.run(async () => {
    delete Element.prototype.requestFullscreen;
    const video = $('video');
    const show = (value, type) => () => {
      Object.defineProperty(video, 'webkitDisplayingFullscreen', { value, configurable: true });
      video.dispatchEvent(new Event(type));
    };
    video.webkitEnterFullscreen = show(true, 'webkitbeginfullscreen');
    video.webkitExitFullscreen = show(false, 'webkitendfullscreen');
    const heard = [];
    lib.fullscreen.subscribe((element) => heard.push(element?.localName ?? 'none'));
    return [await lib.fullscreen.toggle(video), await lib.fullscreen.toggle(video), heard];
  });
  expect(result).toEqual([true, false, ['none', 'video', 'none']]);
});
