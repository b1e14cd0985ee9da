// Imports point one way: bindings, then the controller, then features, the concerns and `dom/`.
// `scripts/check-folders.js` has the rules for folders.
const BINDINGS = 'svelte|lightbox|element|frame|kit';

/** What an effect may use of the core. */
const FOR_EFFECTS = ['core/types', 'core/motion/effect-kit'];

/** What any binding may use: the ways to make a controller, its options and its buttons. */
const FOR_BINDINGS = [
  'core/(types|labels)',
  'core/controller/(create-.*|fullpage-all|options|common-options|triggers)',
  'core/controls/corner',
  'core/fullscreen/standalone',
];

/** What one binding may use besides, because it does a part of the core's work itself. */
const FOR_ONE_BINDING = {
  svelte: [],
  element: ['core/keyboard/focus'],
  frame: ['core/keyboard/escape'],
  kit: ['features/history/(entry-writer|leave-entry|router-adapter)'],
  lightbox: [
    'core/controller/loading',
    'core/motion/(effect-kit|picture|unfold)',
    'core/layout/(bounds|visual-viewport)',
    'core/top-layer/(top-layer|fullscreen-api)',
    'features/(history/browser-history|keep-awake/wake-lock)',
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
    forbid('dom-knows-nothing-else', 'dom/', `core|features|effects|${BINDINGS}`),
    forbid('core-does-not-know-its-users', 'core/|features/', `effects|${BINDINGS}`),
    forbid(
      'concerns-do-not-know-the-controller',
      'core/(?!controller/|index)|features/',
      'core/controller',
    ),
    forbid('only-the-table-names-features', 'core/(?!index|controller/loading)', 'features/.*/'),
    forbid('effects-use-their-kit', 'effects/', `core|features|${BINDINGS}`, FOR_EFFECTS),
    ...Object.entries(FOR_ONE_BINDING).map(([binding, own]) =>
      forbid('bindings-use-named-modules', `${binding}/`, 'core|features', [
        ...FOR_BINDINGS,
        ...own,
      ]),
    ),
  ],
  options: { includeOnly: '^src/lib', tsPreCompilationDeps: true },
};
