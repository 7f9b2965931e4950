import { createContext, useContext, useSyncExternalStore } from 'react';
import type { AnyTreeAdapter } from '../adapters/adapter.js';
import type { TreeNode } from '../tree/node.js';
import type { TreeMessages } from './messages.js';
import type { EditPolicy } from './session/edit-policy.js';
import type { TreeSession } from './session/tree-session.js';
import type { TreeState } from './session/tree-state.js';

export interface TreeContextValue<N extends TreeNode> extends EditPolicy<N> {
  session: TreeSession<N>;
  adapter: AnyTreeAdapter<N>;
  /** What a server rendered, for parts that hydrate after the tree has moved on. */
  firstState: TreeState<N>;
}

export const TreeContext = createContext<unknown>(null);

/** Apart from the tree's context, so that a text need not be drawn again when the tree changes. */
export const MessagesContext = createContext<{
  locale?: string | undefined;
  messages?: Partial<TreeMessages> | undefined;
}>({});

export function useTreeContext<N extends TreeNode>(): TreeContextValue<N> {
  const context = useContext(TreeContext);
  if (!context) throw new Error('Tree hooks and components need a <TreeProvider> above them.');
  return context as TreeContextValue<N>;
}

export function useTreeState<N extends TreeNode>(): TreeState<N> {
  const { session, firstState } = useTreeContext<N>();
  return useSyncExternalStore(session.subscribe, session.getState, () => firstState);
}
