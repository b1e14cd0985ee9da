import { expect, test } from 'vitest';
import { parseSrcset, safeUrl } from '../../src/lib/lightbox/gallery/sources.js';

test.each([
  'javascript:alert(1)',
  ' JAVA\nscript:alert(1)',
  'data:text/html,<script></script>',
  'http://',
  '',
  undefined,
])('%j is no address to load', (address) => {
  expect(safeUrl(address)).toBeUndefined();
});

test.each([
  [
    'b.png 800w, a.png 400w',
    [
      ['a.png', 400],
      ['b.png', 800],
    ],
  ],
  ['w_9,h_9/a.png 2x,b.png', [['b.png'], ['w_9,h_9/a.png']]],
  ['a.png, b.png 1.5x', [['a.png'], ['b.png']]],
  ['\n  a.png\n  100w ,\n javascript:1 200w', [['a.png', 100]]],
])('reads the srcset %j', (srcset, expected) => {
  expect(parseSrcset(srcset).map(({ url, width }) => ({ url, width }))).toEqual(
    expected.map(([path, width]) => ({ url: `${location.origin}/${path}`, width })),
  );
});
