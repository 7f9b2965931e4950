import { useEffect } from 'react';
import type { NodeId, TreeNode } from '../../tree/node.js';
import type { Row } from '../../tree/rows.js';
import { useTreeContext, useTreeState } from '../tree-context.js';

/** How the children behind gap rows are coming along. */
export interface GapLoading {
  /** Why a parent's children could not be loaded. */
  gapError(parentId: NodeId | null): Error | undefined;
  /** Asks again for the children that could not be loaded. */
  retryGaps(): void;
}

/** Loads the children behind the gaps among the given rows, for as long as they are given. */
export function useGapLoading<N extends TreeNode>(rows: readonly Row<N>[]): GapLoading {
  const { loader } = useTreeContext<N>().session;
  const { tree, pageErrors } = useTreeState<N>();
  const parents = JSON.stringify(rows.flatMap((row) => (row.kind === 'gap' ? [row.parentId] : [])));
  // A gap that is still there in a new tree needs its next page.
  useEffect(() => loader?.demand(JSON.parse(parents) as NodeId[]), [loader, parents, tree]);
  return { gapError: (parentId) => pageErrors.get(parentId), retryGaps: () => loader?.retry() };
}
