// The code that the demo shows beside what it does.

export const SNIPPETS = {
  chart: `<FullPage group="board">
  <h2>Hours of sun</h2>
  <Chart />
</FullPage>`,
  table: `<div {@attach fullpage}>
  <button data-fullpage-toggle>All</button>
  <table>…</table>
</div>`,
  editor: `<FullPage bind:open>
  <CodeMirror />
</FullPage>`,
  video: `<video {@attach fullpage({
  trigger: 'click'
})} />`,
  iframe: `<FullPage native>
  <iframe src="/notes" />
</FullPage>`,
  rose: `<FullPage>
  <svg viewBox="0 0 240 240">…</svg>
</FullPage>`,
  picture: `<FullPage>
  <h2>The glacier</h2> <img … />
</FullPage>`,
  figure: `<FullPage fill="zoom">
  <strong>{hours}</strong>
</FullPage>`,
  app: `<FullPage
  container={fillsShell ? '#workspace' : null}
  history={kitHistory({ param: 'card', value: 'sun' })}
>
  <!-- Selects, popovers, dialogs and toasts need nothing. -->
</FullPage>`,
  companions: `const editor = new FullpageState({
  companions: [
    { element: '#toolbar', dock: 'top' },
    { element: '#outline', dock: 'start' }
  ]
});

<div {@attach editor.attach}>…</div>`,
  article: `<article {@attach lightbox({ selector: 'img, svg', rotate: true })}>
  {@html post}
</article>`,
  element: `<script src="full-page.js"></script>

<full-page button-text="Enlarge {name}">
  <iframe title="the notes" src="/notes"></iframe>
</full-page>`,
  many: `<full-page selector="figure">…</full-page>

// Or, from a script:
fullpageAll('.plot', { trigger: 'dblclick' });`,
  frames: `// On the page
hostFrames({ origins: ['https://widget.example'] });

// In the frame
const host = connectToHost({ origin: 'https://page.example' });
host.join(createFullpage(chart));`,
  fullscreen: `const screen = new FullscreenState();

<div {@attach screen.attach}>
  <button onclick={screen.toggle}>
    {screen.isActive ? 'Leave' : 'Enter'}
  </button>
</div>`,
};
