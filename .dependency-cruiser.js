// Imports point one way: bindings, then the controller, then the concerns, then `dom/`.
const BINDINGS = 'svelte|lightbox|element|frame|kit';

const forbid = (name, from, to) => ({
  name,
  severity: 'error',
  from: { path: `^src/lib/(${from})` },
  to: { path: `^src/lib/(${to})` },
});

export default {
  forbidden: [
    { name: 'no-circles', severity: 'error', from: {}, to: { circular: true } },
    forbid('dom-knows-nothing-else', 'dom/', `core|features|effects|${BINDINGS}`),
    forbid(
      'concerns-do-not-know-the-controller',
      'core/(?!controller/|index)|features/',
      'core/controller',
    ),
    forbid('effects-use-only-concerns', 'effects/', `core/controller|${BINDINGS}`),
    forbid('core-does-not-know-its-users', 'core/|features/', `effects|${BINDINGS}`),
  ],
  options: { includeOnly: '^src/lib', tsPreCompilationDeps: true },
};
