import { Figures, ms, number, printTable, progress, times, verdict } from './figures.js';
import { withTab, type Bench } from './tab.js';

export const CHOICE_SIZE = 5000;
const GOAL = 10;

export async function choice(bench: Bench): Promise<void> {
  const results = { kit: new Figures(), radix: new Figures() };
  for (let repeat = 1; repeat <= bench.repeats; repeat++) {
    for (const [name, figures] of Object.entries(results)) {
      progress(`choice, ${name}, page ${repeat}`);
      figures.add(await withTab(bench, 'choice', CHOICE_SIZE, (tab) => tab.run(name)));
    }
  }
  const row = (title: string, id: string, goal?: number): string[] => {
    const [kit, radix] = [results.kit.median(id), results.radix.median(id)];
    const holds = goal ? verdict(radix / kit >= goal) : '–';
    return [title, ms(kit), ms(radix), times(radix / kit), holds];
  };
  printTable(
    `A choice of ${number(CHOICE_SIZE)} nodes`,
    ['Action', 'TreeNodeChoice', 'Radix Select', 'Radix ÷ kit', `${GOAL}× or more`],
    [row('Mount, closed', 'mount'), row('First opening', 'open', GOAL)],
  );
}
