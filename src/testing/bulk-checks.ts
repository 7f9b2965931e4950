import type { BulkNode } from '../adapters/adapter.js';
import type { AddEdit } from '../tree/edit.js';
import type { NodeId } from '../tree/node.js';
import { TreeError } from '../tree/tree-error.js';
import { expectRefusal, expectSame } from './expectations.js';
import type { Check, Trial } from './trial.js';

/** The add that one entry stands for, given the ids of those before it. */
function addOf(trial: Trial, { node, parent }: BulkNode, ids: NodeId[]): AddEdit {
  const target = 'id' in parent ? parent.id : ids[parent.index]!;
  return { type: 'add', node, target, position: trial.inside };
}

function refusalOf(trial: Trial, entries: BulkNode[]): TreeError | null {
  const ids = entries.map((_, index) => `entry ${index}`);
  let tree = trial.model;
  for (const [index, entry] of entries.entries()) {
    if ('index' in entry.parent && entry.parent.index >= index) {
      return new TreeError('invalid-edit', 'A parent comes before its child.');
    }
    const edit = addOf(trial, { ...entry, node: { ...entry.node, id: ids[index] } }, ids);
    const refusal = tree.check(edit);
    if (refusal) return refusal;
    tree = tree.apply(edit);
  }
  return null;
}

function bulkCheck(name: string, parents: (trial: Trial) => BulkNode['parent'][]): Check {
  return {
    name: `addMany ${name}`,
    needs: ['addMany'],
    async run(trial) {
      const entries = parents(trial).map((parent, index) => ({
        node: trial.newNode(`New ${9 - index}`),
        parent,
      }));
      const write = () => trial.adapter.addMany!(structuredClone(entries));
      const refusal = refusalOf(trial, entries);
      if (refusal) await expectRefusal(write, refusal, 'The bulk add');
      else {
        const saved = await write();
        expectSame(saved.length, entries.length, 'The number of nodes that addMany resolves to');
        const ids = saved.map(({ id }) => id);
        entries.forEach((entry, index) => {
          trial.record(addOf(trial, entry, ids), saved[index], `entry ${index} of addMany`);
        });
      }
      await trial.expectStored('The tree after the bulk add');
    },
  };
}

export const bulkChecks: Check[] = [
  bulkCheck('adds under stored nodes and under earlier entries', (trial) => [
    { id: trial.id('Timber') },
    { index: 0 },
    { id: null },
    { index: 2 },
    { index: 0 },
    { index: 3 },
    { id: trial.id('Timber') },
  ]),
  bulkCheck('takes an empty list', () => []),
  bulkCheck('adds none if a parent is missing', (trial) => [
    { id: trial.id('Timber') },
    { id: trial.missingId },
  ]),
  bulkCheck('adds none if a child comes before its parent', (trial) => [
    { id: trial.id('Timber') },
    { index: 2 },
    { id: trial.id('Timber') },
  ]),
];
