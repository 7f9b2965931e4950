import {
  buildProxiedInstance,
  dragAndDropFeature,
  hotkeysCoreFeature,
  searchFeature,
  selectionFeature,
  syncDataLoaderFeature,
  type TreeInstance,
} from '@headless-tree/core';
import { useTree } from '@headless-tree/react';
import { useVirtualizer } from '@tanstack/react-virtual';
import { createRef, useImperativeHandle, useRef, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import type { TreeNode } from '../../../../src/tree/node.js';
import { container, expose } from '../clock.js';
import { comparisonSteps } from '../compare.js';
import { HEIGHT, readRows, ROW_HEIGHT } from '../library.js';

const ROOT = 'root';
const items = new Map<string, TreeNode>([[ROOT, { id: ROOT, parentId: null, label: '' }]]);
const children = new Map<string, string[]>();
const handle = createRef<{ tree: TreeInstance<TreeNode>; scrollTo(index: number): void }>();

/** Proxied item instances and a virtualiser, which is the library's recipe for large trees. */
function List({ expandedItems }: { expandedItems: string[] }): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const tree = useTree<TreeNode>({
    instanceBuilder: buildProxiedInstance,
    rootItemId: ROOT,
    initialState: { expandedItems },
    getItemName: (item) => item.getItemData().label,
    isItemFolder: (item) => children.has(item.getId()),
    dataLoader: { getItem: (id) => items.get(id)!, getChildren: (id) => children.get(id) ?? [] },
    canReorder: true,
    onDrop: () => undefined,
    features: [
      syncDataLoaderFeature,
      selectionFeature,
      hotkeysCoreFeature,
      dragAndDropFeature,
      searchFeature,
    ],
  });
  // eslint-disable-next-line react-hooks/incompatible-library -- no compiler runs here
  const virtualizer = useVirtualizer({
    count: tree.getItems().length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 5,
  });
  useImperativeHandle(handle, () => ({ tree, scrollTo: virtualizer.scrollToIndex }));

  return (
    <div ref={scroller} style={{ height: HEIGHT, overflow: 'auto' }}>
      <div
        {...tree.getContainerProps('Nodes')}
        style={{ height: virtualizer.getTotalSize(), position: 'relative' }}
      >
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const item = tree.getItems()[index]!;
          const paddingLeft = item.getItemMeta().level * 20;
          return (
            <div
              {...item.getProps()}
              key={item.getId()}
              style={{ position: 'absolute', top: start, height: ROW_HEIGHT, paddingLeft }}
            >
              {item.getItemName()}
            </div>
          );
        })}
      </div>
    </div>
  );
}

expose(
  comparisonSteps({
    mount(nodes) {
      for (const node of nodes) {
        const id = node.id as string;
        const parentId = (node.parentId ?? ROOT) as string;
        items.set(id, node);
        if (!children.get(parentId)?.push(id)) children.set(parentId, [id]);
      }
      createRoot(container).render(<List expandedItems={[...children.keys()]} />);
    },
    setOpen: (open) => handle.current!.tree.getItemInstance('n0')[open ? 'expand' : 'collapse'](),
    move(inside) {
      const [roots, first] = [children.get(ROOT)!, children.get('n0')!];
      if (inside) first.unshift(roots.splice(1, 1)[0]!);
      else roots.splice(1, 0, first.shift()!);
      handle.current!.tree.rebuildTree();
    },
    // Its search hides nothing: it focuses the first match.
    search(text) {
      const { tree, scrollTo } = handle.current!;
      tree.setSearch(text || null);
      scrollTo(text ? tree.getFocusedItem().getItemMeta().index : 0);
    },
    searchShows: 'place',
    rows: () => readRows(container.querySelectorAll('[role=treeitem]')),
  }),
);
