import type { TreeNode } from '../../../src/tree/node.js';
import { generatedNodes } from '../../../stories/data/generated.js';
import { time, type Steps } from './clock.js';
import {
  childLists,
  expectedRows,
  pathTo,
  startsWith,
  type ExpectedRows,
} from './expected-rows.js';
import type { Library } from './library.js';

/** The same actions and checks for every library. Each step leaves the tree as it found it. */
export function comparisonSteps(library: Library): Steps {
  let nodes: TreeNode[];
  let expected: ExpectedRows;
  let searches = 0;
  const until = (state: keyof ExpectedRows, act: () => unknown): Promise<number> =>
    time(act, () => startsWith(library.rows(), expected[state]));

  return {
    prepare(size) {
      nodes = generatedNodes(size);
      expected = expectedRows(childLists(nodes));
    },
    mount: async () => ({ mount: [await until('open', () => library.mount(nodes))] }),
    toggle: async () => ({
      collapse: [await until('closed', () => library.setOpen(false))],
      expand: [await until('open', () => library.setOpen(true))],
    }),
    move: async () => ({
      move: [
        await until('moved', () => library.move(true)),
        await until('open', () => library.move(false)),
      ],
    }),
    async search(size) {
      // One leaf matches, whether a library looks at labels or at paths. No text is used twice.
      const path = pathTo(nodes, Math.floor(size * 0.7) + 37 * searches++).map((n) => n.label);
      const text = path.at(-1)!;
      const wanted = (library.searchShows === 'paths' ? path : [text]).join();
      const search = await time(
        () => library.search(text),
        () => {
          const labels = library.rows().map((row) => row.label);
          return library.searchShows === 'place' ? labels.includes(text) : labels.join() === wanted;
        },
      );
      return { search: [search] };
    },
    clearSearch: async () => void (await until('open', () => library.search(''))),
  };
}
