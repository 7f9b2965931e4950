import { FileTree as Model, preparePresortedFileTreeInput } from '@pierre/trees';
import { FileTree } from '@pierre/trees/react';
import { createRoot } from 'react-dom/client';
import type { TreeNode } from '../../../../src/tree/node.js';
import { container, expose } from '../clock.js';
import { comparisonSteps } from '../compare.js';
import { childLists } from '../expected-rows.js';
import { HEIGHT, readRows, ROW_HEIGHT } from '../library.js';

/** The leaves' paths in tree order, which spares the library its sort. They imply the folders. */
function pathsOf(nodes: TreeNode[]): string[] {
  const lists = childLists(nodes);
  const paths: string[] = [];
  const waiting = [{ prefix: '', siblings: lists.get(null)!, next: 0 }];
  while (waiting.length) {
    const parent = waiting.at(-1)!;
    const node = parent.siblings[parent.next++];
    const siblings = node && lists.get(node.id);
    if (!node) waiting.pop();
    else if (siblings)
      waiting.push({ prefix: `${parent.prefix}${node.label}/`, siblings, next: 0 });
    else paths.push(parent.prefix + node.label);
  }
  return paths;
}

let model: Model;

expose(
  comparisonSteps({
    mount(nodes) {
      model = new Model({
        preparedInput: preparePresortedFileTreeInput(pathsOf(nodes)),
        initialExpansion: 'open',
        flattenEmptyDirectories: false,
        itemHeight: ROW_HEIGHT,
        dragAndDrop: true,
        fileTreeSearchMode: 'hide-non-matches',
      });
      createRoot(container).render(<FileTree model={model} style={{ height: HEIGHT }} />);
    },
    setOpen(open) {
      const item = model.getItem('Node 0/')!;
      if ('expand' in item) item[open ? 'expand' : 'collapse']();
    },
    move: (inside) =>
      inside ? model.move('Node 1/', 'Node 0/Node 1/') : model.move('Node 0/Node 1/', 'Node 1/'),
    search(text) {
      model.setSearch(text || null);
      if (!text) model.scrollToPath('Node 0/', { offset: 'top' });
    },
    searchShows: 'paths',
    rows: () =>
      readRows(
        container.firstElementChild?.shadowRoot?.querySelectorAll(
          '[data-type=item][aria-level]:not([data-item-parked])',
        ) ?? [],
        (row) => row.getAttribute('aria-label'),
      ),
  }),
);
