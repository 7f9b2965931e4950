import { StrictMode, useEffect, useMemo, useState, version } from 'react';
import {
  createTree,
  MoveNodeForm,
  TreeAdmin,
  TreeBreadcrumbs,
  TreeDrilldown,
  TreeNodeChoice,
  TreeNodeForm,
  TreeNodeMultipleChoice,
  TreeNodePosition,
  TreeProvider,
  type TreeAdapter,
} from 'tree-admin-kit';

interface Category {
  id: number;
  parentId: number | null;
  label: string;
  products: number;
}

const NODES: Category[] = [
  { id: 1, parentId: null, label: 'Tools', products: 3 },
  { id: 2, parentId: 1, label: 'Saws', products: 12 },
  { id: 3, parentId: 1, label: 'Drills', products: 8 },
  { id: 4, parentId: null, label: 'Garden', products: 5 },
];

function createAdapter(onStored: (text: string) => void): TreeAdapter<Category> {
  let tree = createTree(NODES);
  return {
    key: 'categories',
    getTree: async () => tree.nodes(),
    async add(edit) {
      const id = tree.size + 1;
      tree = tree.apply({ ...edit, node: { ...edit.node, id } });
      return tree.get(id)!;
    },
    async move(edit) {
      tree = tree.apply(edit);
      const moved = tree.get(edit.ids[0]!)!;
      onStored(`${moved.label} is in ${tree.get(moved.parentId!)?.label}`);
    },
  };
}

export function App({ prefetched = false }) {
  const [stored, setStored] = useState('');
  const [mounted, setMounted] = useState(false);
  // eslint-disable-next-line react-hooks/set-state-in-effect -- tells a test that hydration is over
  useEffect(() => setMounted(true), []);
  const adapter = useMemo(() => createAdapter(setStored), []);
  const initialNodes = prefetched ? NODES : undefined;
  return (
    <StrictMode>
      <main data-mounted={mounted}>
        <h1>Catalog, on React {version}</h1>
        <p data-testid="stored">{stored}</p>
        <TreeAdmin
          aria-label="Categories"
          className="catalog"
          adapter={adapter}
          initialNodes={initialNodes}
          defaultExpandedLevels={Infinity}
          height={360}
          columns={[
            { id: 'products', header: 'Products', cell: (node) => `${node.products} items` },
          ]}
        />
        <TreeProvider adapter={adapter} initialNodes={initialNodes}>
          <TreeBreadcrumbs nodeId={3} />
          <TreeDrilldown nodeId={1} />
          <form>
            <TreeNodeChoice aria-label="Category" name="category" defaultValue={3} />
            <TreeNodeMultipleChoice aria-label="Also in" name="also" defaultValue={[1, 4]} />
            <TreeNodePosition aria-label="Position" />
          </form>
          <MoveNodeForm nodeId={3} />
          <TreeNodeForm nodeId={3} />
        </TreeProvider>
      </main>
    </StrictMode>
  );
}
