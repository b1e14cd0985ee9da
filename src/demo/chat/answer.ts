// The chat's made-up answer, and how it is rendered.
import { Marked } from 'marked';
import { listPhotos } from '../photos';
import { STATIONS } from '../weather';
import diagram from './diagram.json';

const FENCE = '```';

const CODE = `// Closes a trail when any station on it reports a gale.
export async function postNotices(trails, { limit = 30, sendTo = 'rangers@example.org' } = {}) {
  for (const { name, stations } of trails) {
    const readings = await Promise.all(stations.map(read));
    const wind = Math.max(...readings.map((reading) => reading.wind));
    await post(sendTo, name, wind > limit ? 'closed' : 'open');
  }
}`;

const ROWS = STATIONS.map(
  ({ name, height, warmth, wind }) =>
    `| ${name} | ${height} m | ${warmth} °C | ${wind} km/h | ${wind > 30 ? 'Closed until the wind drops' : 'Open'} |`,
);

export function writeAnswer(): string {
  const pictures = listPhotos()
    .filter(({ width, height }) => width > height)
    .slice(0, 2)
    .map(({ title, large }) => `![${title}](${large})`);
  return [
    'A trail closes when the wind passes **30 km/h**. This posts the notices:',
    `${FENCE}js\n${CODE}\n${FENCE}`,
    'It decides like this:',
    `${FENCE}mermaid\n${diagram.lines.join('\n')}\n${FENCE}`,
    'The cameras show a clear morning:',
    pictures.join(' '),
    'And these are the readings. Open the table while it is still being written.',
    ['| Station | Height | Warmth | Wind | Trail |', '| - | -: | -: | -: | - |', ...ROWS].join(
      '\n',
    ),
  ].join('\n\n');
}

const TOKEN = /(\/\/.*)|('[^'\n]*')|\b(export|async|function|for|const|of|await)\b/g;

const highlight = (code: string): string =>
  code
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replace(TOKEN, (text, comment, string) => {
      const kind = comment ? 'comment' : string ? 'string' : 'keyword';
      return `<span class="${kind}">${text}</span>`;
    });

/** `npm run media` has Mermaid draw the diagram as it is after each whole line. */
function draw(source: string): string {
  const whole = diagram.lines.filter((line) => source.includes(line)).length;
  return whole > 1 ? `<div class="mermaid">${diagram.drawings[whole - 2]}</div>` : '';
}

const marked = new Marked({
  renderer: {
    code: ({ text, lang }) =>
      lang === 'mermaid' ? draw(text) : `<pre tabindex="0"><code>${highlight(text)}</code></pre>`,
  },
  hooks: {
    postprocess: (html) =>
      html
        .replaceAll('<table>', '<div class="scroller" tabindex="0"><table>')
        .replaceAll('</table>', '</table></div>'),
  },
});

export const renderAnswer = (markdown: string): string => marked.parse(markdown, { async: false });
