// Imports point one way: bindings, `fullpage/`, `features/`, `core/`, `dom/`.
// `scripts/check-folders.js` has the rules for folders.
const BINDINGS = 'svelte|lightbox|element|frame|kit';

/** What an effect may use of the core. */
const FOR_EFFECTS = [
  'core/types',
  'core/motion/(?!motion|timeline|layout-swap).*',
  'core/layout/bounds',
];

/** What any binding may use: the ways to make a controller, its options and its buttons. */
const FOR_BINDINGS = [
  'core/(types|labels)',
  'core/controller/(options|common-options|triggers)',
  'core/buttons/corner',
  'core/fullscreen/standalone',
];

/** What one binding may use besides, because it does some of the core's work itself. */
const FOR_ONE_BINDING = {
  svelte: ['core/controller/(events|feature)', 'core/default-labels'],
  element: ['core/buttons/expand-button'],
  frame: ['core/keyboard/(escape|open-popups)'],
  kit: ['features/history/(entry-writer|leave-entry|router-adapter)'],
  lightbox: [
    'core/motion/(keyframes|unfold)',
    'core/keyboard/first-listener',
    'core/layout/(bounds|visual-viewport)',
    'core/layer/(top-layer|background)',
    'features/(history/(browser-history|leave-entry|watch-url)|keep-awake/wake-lock)',
  ],
};

const inLibrary = (path) => `^src/lib/(${path})`;

const forbid = (name, from, to, allowed = []) => ({
  name,
  severity: 'error',
  from: { path: inLibrary(from) },
  to: { path: inLibrary(to), pathNot: `${inLibrary(allowed.join('|'))}\\.ts$` },
});

export default {
  forbidden: [
    { name: 'no-circles', severity: 'error', from: {}, to: { circular: true } },
    forbid('dom-imports-nothing-above', 'dom/', '(?!dom/)'),
    forbid('core-imports-nothing-above', 'core/', '(?!core/|dom/)'),
    forbid('features-import-nothing-above', 'features/', '(?!features/|core/|dom/)'),
    forbid('fullpage-does-not-know-its-users', 'fullpage/', `effects|${BINDINGS}`),
    forbid(
      'only-the-controller-knows-itself',
      'core/(?!controller/)|features/',
      'core/controller',
      ['core/controller/feature'],
    ),
    forbid(
      'effects-use-only-motion-helpers',
      'effects/',
      `core|features|fullpage|${BINDINGS}`,
      FOR_EFFECTS,
    ),
    ...Object.entries(FOR_ONE_BINDING).map(([binding, own]) =>
      forbid('bindings-use-named-modules', `${binding}/`, 'core|features', [
        ...FOR_BINDINGS,
        ...own,
      ]),
    ),
  ],
  options: { includeOnly: '^src/lib', tsPreCompilationDeps: true },
};
