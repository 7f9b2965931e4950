import type { ReactElement } from 'react';
import type { Changelist } from '../../hooks/changelist/changelist.js';
import { useTreeState } from '../../hooks/tree-context.js';
import { useEdits } from '../../hooks/use-edits.js';
import type { TreeNode } from '../../tree/node.js';
import { IconButton } from '../common/button.js';
import { ErrorNotice } from '../common/notice.js';
import { nodesValues, useMessages } from '../common/use-messages.js';

/** Refused edits, and a refetch that failed while the rows are still there. */
export function Notices<N extends TreeNode>({ list }: { list: Changelist<N> }): ReactElement {
  const say = useMessages();
  const { failures } = useTreeState();
  const { dismissFailures } = useEdits();
  const loadError = list.error ?? list.matches?.error;
  const distinct = new Map(
    failures.map((each) => [JSON.stringify([each.action, each.labels, each.error.message]), each]),
  );
  return (
    <div className="tree-notices">
      {list.rows.count > 0 && loadError && (
        <ErrorNotice title={say('reloadFailed')} error={loadError} onRetry={list.refetch} />
      )}
      {[...distinct.values()].map(({ action, labels, error }, index) => (
        <ErrorNotice
          key={index}
          title={say('failed', { action, ...nodesValues(labels) })}
          error={error}
        >
          {index === 0 && (
            <IconButton
              icon="close"
              label={say('dismiss')}
              onClick={() => {
                dismissFailures();
                list.focus();
              }}
            />
          )}
        </ErrorNotice>
      ))}
    </div>
  );
}
