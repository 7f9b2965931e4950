import type { AnyTreeAdapter } from '../adapters/adapter.js';
import type { Edit } from '../tree/edit.js';
import type { NewNode, TreeNode } from '../tree/node.js';
import { createWholeTree } from '../tree/tree.js';
import { expectSame } from './expectations.js';
import { outline, readBack } from './read-back.js';
import { Trial } from './trial.js';

/**
 * Makes an adapter on a backend that holds these nodes and no others. Parents come before their
 * children, and the backend may give them ids of its own. If the adapter has `add`, the backend
 * may be left empty instead.
 */
export type CreateAdapter<N extends TreeNode = TreeNode> = (
  nodes: TreeNode[],
) => AnyTreeAdapter<N> | Promise<AnyTreeAdapter<N>>;

/** Options of `adapterContract`. */
export interface AdapterContractOptions<N extends TreeNode = TreeNode> {
  /** Makes a node to add, for a backend that needs more than a label. */
  newNode?: (label: string) => NewNode<N>;
}

/** Each node and its parent. No siblings are in alphabetical order, so that a stray sort shows. */
const SAMPLE: [string, string | null][] = [
  ['Tools', null],
  ['Saws', 'Tools'],
  ['Jigsaws', 'Saws'],
  ['Hacksaws', 'Saws'],
  ['Drills', 'Tools'],
  ['Clamps', 'Tools'],
  ['Timber', null],
  ['Oak', 'Timber'],
  ['Café', null],
  ['Sale 50%', 'Café'],
  ['Size a(b', 'Café'],
];

function sampleNodes(): TreeNode[] {
  return SAMPLE.map(([label, parent], index) => ({
    id: index + 1,
    parentId: parent === null ? null : SAMPLE.findIndex(([other]) => other === parent) + 1,
    label,
  }));
}

/** Makes an adapter that holds the sample, and a model of it with the backend's own ids. */
export async function startTrial(
  createAdapter: CreateAdapter,
  { newNode = (label) => ({ label }) }: AdapterContractOptions,
): Promise<Trial> {
  const adapter = await createAdapter(sampleNodes());
  const trial = new Trial(adapter, newNode, createWholeTree<TreeNode>([], adapter.rules));
  let stored = (await readBack(adapter))[0]!;
  if (!stored.size && adapter.add) {
    for (const [label, parent] of SAMPLE) {
      const target = parent === null ? null : trial.id(parent);
      const edit: Edit = { type: 'add', node: newNode(label), target, position: trial.inside };
      trial.record(edit, await trial.send(edit), `add(${label})`);
    }
    stored = (await readBack(adapter))[0]!;
  }
  // A backend may give the sample fields of its own to sort by.
  const byLabel = new Map(stored.nodes().map((node) => [node.label, node]));
  const sample = sampleNodes().map((node) => ({ ...byLabel.get(node.label), ...node }));
  const expected = outline(createWholeTree(sample, adapter.rules));
  expectSame(outline(stored), expected, 'The tree that createAdapter was given');
  trial.model = createWholeTree(stored.nodes(), adapter.rules);
  return trial;
}
