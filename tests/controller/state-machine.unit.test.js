import fc from 'fast-check';
import { expect, test } from 'vitest';
import { StateMachine } from '../../src/lib/core/controller/state-machine.js';

function after(transitions) {
  const machine = new StateMachine();
  for (const transition of transitions.split(' ')) machine.send(transition);
  return machine;
}

test.each([
  ['open', 'opening', 'opening'],
  ['open arrive', 'open', 'open'],
  ['open arrive close', 'closing', 'closing'],
  ['open arrive close arrive', 'closed', 'closed'],
  ['open close open arrive', 'open', 'open'],
  ['open arrive dismiss', 'closed', 'closed'],
  ['close arrive', 'closed', 'closed'],
  ['open arrive open', 'open', 'open'],
  ['open destroy open', 'destroyed', 'closed'],
])('"%s" leads to the state %s, and the phase %s', (transitions, state, phase) => {
  expect(after(transitions).phase).toBe(phase);
  expect(after(transitions).can('destroy')).toBe(state !== 'destroyed');
});

test('a step is overtaken by the next transition, and not by one that is ignored', () => {
  const transition = fc.constantFrom('open', 'close', 'arrive', 'dismiss', 'destroy');
  fc.assert(
    fc.property(fc.array(transition), (transitions) => {
      const machine = new StateMachine();
      const signals = transitions.flatMap((next) => machine.send(next) ?? []);
      expect(signals.map(({ aborted }) => aborted)).toEqual(
        signals.map((signal) => signal !== signals.at(-1)),
      );
    }),
    { seed: 10 },
  );
});
