import { Figures, progress } from './figures.js';
import type { LibraryName } from './options.js';
import { withTab, type Bench, type Tab } from './tab.js';

const STEPS = ['toggle', 'move', 'search'];

/** In one page a step runs this often, or until it has taken this many milliseconds. */
const ROUNDS = 5;
const STEP_BUDGET = 4000;

export class LibraryFigures extends Figures {
  /** Why a step has no figure. It is not tried again. */
  readonly failures = new Map<string, string>();
  pages = 0;
  /** Milliseconds spent on this library and size. */
  spent = 0;
}

/** Mounts a library in a fresh page and runs each step. After a failure, the rest get a new page. */
export async function measureLibrary(
  bench: Bench,
  name: LibraryName,
  size: number,
  figures: LibraryFigures,
): Promise<void> {
  const start = performance.now();
  const waiting = name === 'floor' ? [] : STEPS.filter((step) => !figures.failures.has(step));
  let step = 'mount';

  async function work(tab: Tab): Promise<void> {
    await tab.run('prepare');
    const before = await tab.heap();
    figures.add(await tab.run('mount'));
    figures.add({ heap: [(await tab.heap()) - before] });
    while (waiting.length) {
      step = waiting.shift()!;
      const end = performance.now() + STEP_BUDGET;
      for (let round = 0; round < ROUNDS && performance.now() < end; round++) {
        // Ending a search is not measured, so a library that fails at it keeps its figures.
        if (step === 'search' && round && !(await tab.run('clearSearch').catch(report))) return;
        figures.add(await tab.run(step));
      }
      // A library may put off part of its index until the first edit.
      if (step === 'move') figures.add({ usedHeap: [(await tab.heap()) - before] });
    }
  }
  function report(error: Error): undefined {
    progress(`${name} at ${size}, ${step}: ${error.message}`);
  }

  do {
    step = 'mount';
    figures.pages++;
    await withTab(bench, `libraries/${name}`, size, work).catch((error: Error) => {
      report(error);
      figures.failures.set(step, error.message.split('\n')[0]!.replace('page.evaluate', 'failed'));
    });
  } while (waiting.length && !figures.failures.has('mount'));
  figures.spent += performance.now() - start;
}
