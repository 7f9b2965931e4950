import { createRef, type ReactElement } from 'react';
import { Tree, type NodeRendererProps, type TreeApi } from 'react-arborist';
import { createRoot } from 'react-dom/client';
import { container, expose } from '../clock.js';
import { comparisonSteps } from '../compare.js';
import { HEIGHT, readRows, ROW_HEIGHT } from '../library.js';
import { moveSecondRoot, nest, type Nested } from '../nested.js';

type Item = Nested<{ id: string; name: string }>;

const root = createRoot(container);
const tree = createRef<TreeApi<Item>>();
let data: Item[];

function Node({ node, style, dragHandle }: NodeRendererProps<Item>): ReactElement {
  return (
    <div ref={dragHandle} style={style}>
      {node.data.name}
    </div>
  );
}

// The default match reads every field of a node, which is slower.
const searchMatch = (node: { data: Item }, text: string): boolean =>
  node.data.name.toLowerCase().includes(text.toLowerCase());
const onMove = (): void => undefined;

/** Controlled data, since `initialData` keeps a second copy of the tree. */
function draw(searchTerm = ''): void {
  const props = { data, searchTerm, searchMatch, onMove };
  root.render(
    <Tree ref={tree} {...props} openByDefault width={800} height={HEIGHT} rowHeight={ROW_HEIGHT}>
      {Node}
    </Tree>,
  );
}

expose(
  comparisonSteps({
    mount(nodes) {
      data = nest(nodes, ({ id, label }) => ({ id: id as string, name: label }));
      draw();
    },
    setOpen: (open) => tree.current![open ? 'open' : 'close']('n0'),
    move(inside) {
      data = moveSecondRoot(data, inside);
      draw();
    },
    search: draw,
    searchShows: 'paths',
    rows: () => readRows(container.querySelectorAll('[role=treeitem]')),
  }),
);
