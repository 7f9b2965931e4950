import { setTimeout as sleep } from 'node:timers/promises';
import type { Samples } from '../page/clock.js';
import { Figures, ms, number, printTable, progress, verdict } from './figures.js';
import { withTab, type Bench, type Tab } from './tab.js';

/** Milliseconds between keys. At the slow pace a search ends, and is drawn, between two keys. */
const PACES = [50, 130, 450];

/** A task of this many milliseconds is what browsers call long. */
const GOAL = 50;

/** Types a label, whose first five letters match every node, and deletes it, at each pace. */
export async function typeSearch(tab: Tab, size: number): Promise<Samples> {
  const letters = [...`Node ${Math.floor(size * 0.7)}`];
  const sent: Promise<void>[] = [];
  await tab.run('listen');
  for (const [round, pace] of PACES.entries()) {
    for (const key of [...(round ? letters.map(() => 'Backspace') : []), ...letters]) {
      // A typist does not wait for the page.
      sent.push(tab.page.keyboard.press(key));
      await sleep(pace);
    }
  }
  await Promise.all(sent);
  return tab.run('collect');
}

export async function typing(bench: Bench): Promise<void> {
  const size = bench.sizes.at(-1)!;
  const figures = new Figures();
  for (let repeat = 1; repeat <= bench.repeats; repeat++) {
    progress(`typing at ${size}, page ${repeat}`);
    await withTab(bench, 'typing', size, async (tab) => {
      await tab.run('mount');
      await tab.heap();
      figures.add(await typeSearch(tab, size));
    });
  }
  const longest = (id: string): number => figures.samples[id]!.reduce((a, b) => Math.max(a, b));
  const row = (title: string, id: string): string[] => [
    title,
    ms(figures.median(id)),
    ms(longest(id)),
  ];
  const task = longest('longTask');
  printTable(
    `Typing in TreeAdmin's search box at ${number(size)} nodes`,
    [`${figures.samples.keyWait!.length} keys`, 'Median', 'Longest', `Under ${GOAL} ms`],
    [
      [...row('Until the page takes the key', 'keyWait'), verdict(longest('keyWait') < GOAL)],
      [...row('Until the letter is drawn', 'keyPaint'), '–'],
      ['Longest task meanwhile', '–', task ? ms(task) : `under ${GOAL} ms`, verdict(!task)],
    ],
  );
}
