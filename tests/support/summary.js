import { ENGINES, EXTRAS, findEngine } from './engines.js';

/** Ends a run with the count, and with the engines that it could not test. */
export default class Summary {
  onTestRunEnd(modules) {
    const count = (state) =>
      modules.flatMap(({ children }) => [...children.allTests(state)]).length;
    console.log(
      `${count('passed')} passed, ${count('failed')} failed, ${count('skipped')} skipped`,
    );
    const missing = Object.keys(ENGINES).filter((name) => !findEngine(name));
    if (missing.length) console.log(`Not tested, for want of the browser: ${missing.join(', ')}`);
    if (!EXTRAS.orca.find()) console.log('Not tested, for want of Orca: what a screen reader says');
  }
}
