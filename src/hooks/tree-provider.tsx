import { QueryClient, QueryClientContext, useQuery } from '@tanstack/react-query';
import {
  useContext,
  useEffect,
  useInsertionEffect,
  useMemo,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { AnyTreeAdapter } from '../adapters/adapter.js';
import { SEED, type Seeded } from '../adapters/memory-identity.js';
import type { TreeNode } from '../tree/node.js';
import type { TreeMessages } from './messages.js';
import type { EditPolicy } from './session/edit-policy.js';
import { sessionOf } from './session/tree-session.js';
import { MessagesContext, TreeContext, type TreeContextValue } from './tree-context.js';

/** Props of `TreeProvider`. */
export interface TreeProviderProps<N extends TreeNode = TreeNode> extends EditPolicy<N> {
  /** May be made anew on every render: its `key` is its identity. */
  adapter: AnyTreeAdapter<N>;
  /**
   * Nodes fetched beforehand, so that the first render shows them, on a server too. For a lazy
   * adapter: all the roots, each with its `childCount`.
   */
  initialNodes?: readonly N[] | undefined;
  /** Replaces any of the kit's texts. */
  messages?: Partial<TreeMessages> | undefined;
  /** The language of numbers and plurals, as `Intl` takes it. `'en'` by default. */
  locale?: string | undefined;
  children?: ReactNode;
}

/**
 * Loads a tree for the hooks and components inside it. It uses the host's `QueryClient` if there
 * is one, and otherwise its own.
 *
 * @example
 * <TreeProvider adapter={adapter}>
 *   <TreeChangelist aria-label="Categories" mode="accordion" />
 * </TreeProvider>
 */
export function TreeProvider<N extends TreeNode>(props: TreeProviderProps<N>): ReactElement {
  const outer = useContext(MessagesContext);
  const { initialNodes, permissions, confirm, children } = props;
  const { messages = outer.messages, locale = outer.locale } = props;
  const adapter = useKeptAdapter(props.adapter);
  const client = useClient();
  const session = sessionOf(client, adapter);

  useInsertionEffect(() => session.setAdapter(adapter), [session, adapter]);
  useQuery(session.queryOptions(initialNodes), client);
  // If the host clears its cache, a render has `useQuery` make the query again.
  useSyncExternalStore(
    session.subscribe,
    () => Boolean(session.confirmed.state),
    () => true,
  );
  const subscribes = Boolean(adapter.subscribe);
  useEffect(() => session.adapter.subscribe?.(session.confirmed.notice), [session, subscribes]);

  const firstState = useMemo(() => session.getState(), [session]);
  const context = useMemo<TreeContextValue<N>>(
    () => ({ session, adapter, permissions, confirm, firstState }),
    [session, adapter, permissions, confirm, firstState],
  );
  const texts = useMemo(() => ({ messages, locale }), [messages, locale]);
  return (
    <TreeContext.Provider value={context}>
      <MessagesContext.Provider value={texts}>{children}</MessagesContext.Provider>
    </TreeContext.Provider>
  );
}

function useClient(): QueryClient {
  const hosts = useContext(QueryClientContext);
  const [own] = useState(
    () => new QueryClient({ defaultOptions: { queries: { staleTime: 30_000 } } }),
  );
  useEffect(() => {
    if (hosts) return;
    own.mount();
    return () => own.unmount();
  }, [hosts, own]);
  return hosts ?? own;
}

function useKeptAdapter<N extends TreeNode>(given: AnyTreeAdapter<N>): AnyTreeAdapter<N> {
  const [kept, setKept] = useState(given);
  if ((kept as Seeded)[SEED]?.isRemade(kept, given)) return kept;
  if (kept.key !== given.key) setKept(given);
  return given;
}
