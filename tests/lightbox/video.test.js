import { describe, expect, onTestFinished, test } from 'vitest';
import { chromiumTest, page, server, startServer, visitComponent } from '../support/browser.js';
import {
  control,
  counter,
  hasStatus,
  isOpen,
  photo,
  picture,
  restingBox,
  shows,
  visitGallery,
} from '../support/lightbox.js';

const options = { duration: 0 };
const SUBTITLES = 'WEBVTT\n\n00:00.000 --> 00:04.000\nWaves\n';
const linkTo = (address, attributes = '') =>
  `<a href="${address}" ${attributes}><img src="${picture('160x120')}"></a>`;
const firstCue = () => page.until(() => $('video').textTracks[0].cues?.[0]?.text);

test('plays the first of several files that works, with its subtitles', async () => {
  server.put('/waves.vtt', SUBTITLES, { 'content-type': 'text/vtt' });
  const sources = [
    { src: '/clip.mov', type: 'video/unknown' },
    '/missing.mp4',
    { src: '/clip.webm' },
  ];
  const tracks = [{ src: '/waves.vtt', srclang: 'en', default: true }, { src: 'javascript:0' }];
  await visitComponent('Album', {
    list: [{ sources, tracks }, { sources: sources.slice(0, 2) }],
    ...options,
  });
  await page.run(() => void app.show(0));
  await hasStatus('ready');
  expect(await firstCue()).toBe('Waves');
  expect(await page.run(() => [$('video').currentSrc, $('video').textTracks.length])).toEqual([
    `${server.origin}/clip.webm`,
    1,
  ]);
  await page.click(control('next'));
  await hasStatus('failed');
});

test('takes subtitles from markup, and from another origin', async () => {
  const other = await startServer();
  onTestFinished(other.close);
  const src = other.put('/waves.vtt', SUBTITLES, {
    'content-type': 'text/vtt',
    'access-control-allow-origin': '*',
  });
  const tracks = `data-tracks='${JSON.stringify([{ src, default: true }])}'`;
  await visitGallery(linkTo('/clip.webm', tracks) + linkTo(`${other.origin}/clip.webm`, tracks), {
    options,
  });
  await page.click('img');
  expect(await firstCue()).toBe('Waves');
  // This file is served without CORS. It loses its subtitles, and still plays.
  await page.click(control('next'));
  await page.until(
    (origin) => $('video').src.startsWith(origin) && $('video').readyState,
    other.origin,
  );
  await hasStatus('ready');
});

test('shows the controls of a video that slides in once it has come to rest', async () => {
  await visitGallery(photo('a') + linkTo('/clip.webm'), { options });
  await page.click('img');
  await hasStatus('ready');
  await page.run(() => {
    $('[data-lightbox-control=next]').click();
    window.step = probe.all('[data-lightbox-slide]').flatMap((slide) => slide.getAnimations());
    step.forEach((animation) => animation.pause());
  });
  await page.until(() => $('video')?.readyState);
  expect(await page.run(() => $('video').controls)).toBe(false);
  await page.run(() => step.forEach((animation) => animation.finish()));
  await page.until(() => $('video').controls);
});

test('lets a video play to its end in a slideshow', async () => {
  await visitGallery(linkTo('/clip.webm') + photo('b'), { options: { ...options, slideshow: 1 } });
  await page.click('img');
  await hasStatus('ready');
  await page.run(async () => {
    const video = Object.assign($('video'), {
      muted: true,
      onended: () => (window.hasEnded = true),
    });
    await video.play();
    video.playbackRate = 4;
    $('[data-lightbox-control=slideshow]').click();
  });
  await shows('b');
  expect(await page.run(() => window.hasEnded)).toBe(true);
});

chromiumTest('keeps a slideshow waiting for a video that is still buffering', async () => {
  await visitComponent('Album', { count: 2, slideshow: 1, ...options });
  await page.run(async () => {
    const file = new Uint8Array(await (await fetch('/clip.webm')).arrayBuffer());
    const CLUSTER = [0x1f, 0x43, 0xb6, 0x75];
    const start = file.findIndex((_, at) =>
      CLUSTER.every((byte, step) => file[at + step] === byte),
    );
    const stream = new MediaSource();
    stream.onsourceopen = () =>
      stream.addSourceBuffer('video/webm; codecs=vp8').appendBuffer(file.subarray(0, start));
    app.change((items) => items.with(0, { type: 'video', src: URL.createObjectURL(stream) }));
    app.show(0);
  });
  await hasStatus('ready');
  await page.click(control('slideshow'));
  await page.run(() => probe.steady());
  expect(await counter()).toBe('1 of 2');
});

describe('embeds', () => {
  const ENDS_ON_CLICK = 'onclick = () => parent.postMessage(`{"event":"ended"}`, "*")';

  /** The hosts are never reached: a player gets a stand-in, and the policy stops and notes all else. */
  async function visitWithStandIn(markup, more, script = ENDS_ON_CLICK) {
    server.put('/player', `<!doctype html><script>${script}</script>`);
    await visitGallery(markup, {
      options: { ...options, embeds: true, ...more },
      headers: {
        'content-security-policy':
          "img-src 'self'; frame-src 'self'; media-src 'self'; connect-src 'self'",
        'x-dns-prefetch-control': 'off',
      },
    });
    await page.run(() => {
      window.asked = [];
      addEventListener('securitypolicyviolation', ({ blockedURI }) => asked.push(blockedURI));
      addEventListener('click', (event) => event.preventDefault());
      const { setAttribute } = Element.prototype;
      const load = (frame, src) => (asked.push(src), setAttribute.call(frame, 'src', '/player'));
      Object.defineProperty(HTMLIFrameElement.prototype, 'src', {
        set(src) {
          load(this, src);
        },
      });
      HTMLIFrameElement.prototype.setAttribute = function (name, value) {
        return name === 'src' ? load(this, value) : setAttribute.call(this, name, value);
      };
      $('a').click();
    });
    await isOpen();
  }

  test('asks a host for nothing until its slide shows, and drops the player on leaving', async () => {
    await visitWithStandIn(
      photo('a') +
        linkTo('https://youtu.be/aaaaaaaaaaa?t=1m30s') +
        linkTo('https://vimeo.com/123#t=5s') +
        linkTo('https://www.youtube.com/@channel'),
      { thumbnails: true },
    );
    await page.run(() => probe.steady());
    expect([await counter(), await page.run(() => asked)]).toEqual(['1 of 3', []]);
    await page.click(control('next'));
    await page.until(() => $('iframe'));
    await hasStatus('ready');
    const [, , width, height] = await restingBox();
    expect(width / height).toBeCloseTo(16 / 9, 1);
    await page.click(control('next'));
    await page.until(() => asked.length === 2 && probe.all('iframe').length === 1);
    expect(await page.run(() => asked)).toEqual([
      expect.stringMatching(/^https:\/\/www.youtube-nocookie.com\/embed\/a{11}\?.*start=90/),
      'https://player.vimeo.com/video/123?autoplay=1&dnt=1#t=5s',
    ]);
    await page.press('Home');
    await shows('a');
    expect(await page.run(() => probe.all('iframe').length)).toBe(0);
  });

  test('leaves a click on a host’s other pages to the browser', async () => {
    await visitWithStandIn(photo('a') + linkTo('https://www.youtube.com/@channel'));
    await page.press('Escape');
    await page.until(() => !$('[data-lightbox-viewer]'));
    const wasCancelled = await page.run(() => {
      let wasCancelled;
      document.addEventListener('click', (event) => (wasCancelled = event.defaultPrevented));
      $('[href*=channel]').click();
      return wasCancelled;
    });
    expect(wasCancelled).toBe(false);
  });

  test('keeps a slideshow waiting until the player says that its video has ended', async () => {
    await visitWithStandIn(linkTo('https://vimeo.com/123') + photo('b'), { slideshow: 1 });
    await hasStatus('ready');
    await page.run(() => ($('[data-lightbox-control=slideshow]').click(), probe.steady()));
    expect(await counter()).toBe('1 of 2');
    await page.run(() => $('iframe').contentDocument.body.click());
    expect(await shows('b')).toBe(true);
  });

  test('greets a YouTube player that listens late, and moves on after its error', async () => {
    // The library addresses YouTube's origin, so the stand-in takes the messages at the method.
    const player = `let isGreeted;
      const answer = (event) => setTimeout(() => parent.postMessage(JSON.stringify({ event }), '*'));
      postMessage = () => {};
      setTimeout(() => (postMessage = (text) => {
        const { event, args } = JSON.parse(text);
        if (event === 'listening') isGreeted = answer('onReady');
        else if (isGreeted && args[0] === 'onError') answer('onError');
      }), 400);`;
    const markup = linkTo('https://youtu.be/aaaaaaaaaaa') + photo('b');
    await visitWithStandIn(markup, { slideshow: 1 }, player);
    await hasStatus('ready');
    await page.click(control('slideshow'));
    expect(await shows('b')).toBe(true);
  });
});
