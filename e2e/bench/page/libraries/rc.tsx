import Tree from '@rc-component/tree';
import '@rc-component/tree/assets/index.css';
import { createRef } from 'react';
import { createRoot } from 'react-dom/client';
import type { TreeNode } from '../../../../src/tree/node.js';
import { container, expose } from '../clock.js';
import { comparisonSteps } from '../compare.js';
import { HEIGHT, ROW_HEIGHT } from '../library.js';
import { moveSecondRoot, nest, type Nested } from '../nested.js';

type Item = Nested<{ key: string; title: string }>;

const ROWS = '.rc-tree-list-holder-inner > .rc-tree-treenode';
const root = createRoot(container);
const tree = createRef<Tree<Item>>();
let input: TreeNode[];
let data: Item[];

/** A height turns on its virtual list. There is no motion. */
function draw(): void {
  root.render(
    <>
      <style>{`.rc-tree .rc-tree-treenode { height: ${ROW_HEIGHT}px }`}</style>
      <Tree<Item>
        ref={tree}
        treeData={data}
        defaultExpandAll
        draggable
        height={HEIGHT}
        itemHeight={ROW_HEIGHT}
      />
    </>,
  );
}

expose(
  comparisonSteps({
    mount(nodes) {
      input = nodes;
      data = nest(nodes, ({ id, label }) => ({ key: id as string, title: label }));
      draw();
    },
    setOpen: () => container.querySelector<HTMLElement>(`${ROWS} .rc-tree-switcher`)!.click(),
    move(inside) {
      data = moveSecondRoot(data, inside);
      draw();
    },
    // It has no search: the host finds the matches, and scrolls to the first.
    search(text) {
      const wanted = text.toLowerCase();
      const matches = input.filter((node) => node.label.toLowerCase().includes(wanted));
      tree.current!.scrollTo({ key: matches[0]!.id, align: 'top' });
    },
    searchShows: 'place',
    rows: () =>
      Array.from(container.querySelectorAll(ROWS), (row) => ({
        label: row.querySelector('.rc-tree-title')!.textContent,
        level: row.querySelectorAll('.rc-tree-indent-unit').length,
      })),
  }),
);
