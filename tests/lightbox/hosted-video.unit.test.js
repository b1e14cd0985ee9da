import { expect, test } from 'vitest';
import { isHostedVideo } from '../../src/lib/lightbox/gallery/sources.js';
import { hostedVideoAt, readPlayerMessage } from '../../src/lib/lightbox/players/hosted-video.js';

const ID = 'abc-DEF_123';
const youTube = (rest = '', id = ID) =>
  `https://www.youtube-nocookie.com/embed/${id}?autoplay=1&playsinline=1&enablejsapi=1${rest}`;
const vimeo = (key = '', time = '') =>
  `https://player.vimeo.com/video/123?${key}autoplay=1&dnt=1${time}`;

test.each([
  [`https://www.youtube.com/watch?v=${ID}`, youTube()],
  [`http://m.youtube.com/watch?feature=share&v=${ID}&t=1h2m3s`, youTube('&start=3723')],
  [`https://music.youtube.com/watch?v=${ID}#t=90`, youTube('&start=90')],
  [`https://youtu.be/${ID}?si=tracking&t=42s`, youTube('&start=42')],
  [`https://youtube.com/shorts/${ID}`, youTube()],
  [`https://www.youtube.com/live/${ID}?t=2m`, youTube('&start=120')],
  [`https://www.youtube.com/v/${ID}?t=soon`, youTube()],
  [`https://www.youtube-nocookie.com/embed/${ID}?start=5&end=9`, youTube('&start=5&end=9')],
  ['https://www.youtube.com/playlist?list=PL1', youTube('&list=PL1', 'videoseries')],
  ['https://www.youtube.com/embed?listType=playlist&list=PL1', youTube('&list=PL1', 'videoseries')],
  ['https://www.youtube.com/embed/live_stream?channel=UC1', youTube('&channel=UC1', 'live_stream')],
  [`https://www.youtube.com/watch?time_continue=90&v=${ID}`, youTube('&start=90')],
  [`https://www.youtube.com/watch?v=${ID}&list=LL`, youTube()],
  [`https://www.youtube.com/watch?v=${ID}&list=WL&index=2`, youTube()],
  ['https://vimeo.com/123?ts=90500&share=copy', vimeo('', '#t=90s')],
  ['https://vimeo.com/123', vimeo()],
  ['https://vimeo.com/123/0a1b2c?share=copy#t=1m2s', vimeo('h=0a1b2c&', '#t=62s')],
  ['https://player.vimeo.com/video/123?h=0a1b2c', vimeo('h=0a1b2c&')],
  ['https://vimeo.com/channels/picks/123#t=1:05', vimeo('', '#t=65s')],
  ['https://vimeo.com/groups/456/videos/123', vimeo()],
  ['https://vimeo.com/album/456/video/123', vimeo()],
  ['https://vimeo.com/showcase/456/video/123', vimeo()],
  ['https://vimeo.com/ondemand/film/123', vimeo()],
  ['https://www.youtube.com/watch?v=../x', undefined],
  ['https://www.youtube.com/watch', undefined],
])('%s has its player', (address, player) => {
  expect(isHostedVideo(address)).toBe(true);
  expect(hostedVideoAt(address)?.src).toBe(player);
});

test.each([
  'https://www.youtube.com/@channel',
  `https://img.youtube.com/vi/${ID}/0.jpg`,
  `https://youtube.com.example.com/watch?v=${ID}`,
  `https://example.com/?next=https://youtu.be/${ID}`,
  'https://vimeo.com/user123',
  'https://vimeo.com/123films',
  'https://vimeo.com/showcase/456',
])('%s is no video', (address) => {
  expect(isHostedVideo(address)).toBe(false);
});

test.each([
  ['{"event":"onStateChange","info":0}', true],
  ['{"event":"infoDelivery","info":{"playerState":0}}', true],
  ['{"event":"infoDelivery","info":{"playerState":1}}', false],
  [{ event: 'ended' }, true],
  ['not JSON', false],
  [null, false],
])('the message %j says whether the video is over', (message, isOver) => {
  expect(readPlayerMessage(message).isOver).toBe(isOver);
});
