import { namedIds } from '../../tree/edits/edit-ids.js';
import { mapInverse } from '../../tree/edits/inverse.js';
import { isSorted } from '../../tree/rules.js';
import type { NodeId, TreeNode } from '../../tree/node.js';
import type { Tree } from '../../tree/tree.js';
import { fitInverse, laterWork } from '../../tree/edits/undo-plan.js';
import type { Step } from './history.js';
import type { IdAliases } from '../id-aliases.js';
import type { Plan } from './rehearsal.js';

/** The plan for an undo or a redo. Unless it is forced, it stops at someone's later work. */
export function stepPlan<N extends TreeNode>(
  tree: Tree<N>,
  step: Step<N>,
  aliases: IdAliases,
  isForced = false,
): Plan<N> {
  return function* (store) {
    for (const recorded of step.inverses) {
      const inverse = aliases.isEmpty ? recorded : yield* mapInverse(recorded, aliases.resolveId);
      const operation = fitInverse(store, isSorted(tree), inverse);
      const conflict = isForced ? null : yield* laterWork(store, inverse, operation);
      if (conflict) throw conflict;
      yield { operation, readds: inverse.readds };
    }
  };
}

/** The nodes that a lazy tree has to hold for a step, by their first ids. */
export function stepNeeds<N extends TreeNode>({ inverses }: Step<N>): NodeId[] {
  return inverses.flatMap(({ operation, origin }) => {
    const place = operation.type === 'restore' ? operation : origin;
    return namedIds(operation).concat(place?.previousId ?? []);
  });
}
