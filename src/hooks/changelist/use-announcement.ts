import { useState } from 'react';
import { labelsOf } from '../../tree/edits/edit-ids.js';
import type { Tree } from '../../tree/tree.js';
import { useTreeState } from '../provider/tree-context.js';
import { nodesValues, useMessages, type Say } from '../use-messages.js';
import { resultOf, type ChangeResult } from './change-result.js';
import type { Changelist } from './changelist.js';
import type { ChangelistNotice } from './use-row-moves.js';

/**
 * What a list's latest edit or key has done, in words for a live region. `key` is another for each
 * event, and `isShown` marks news that nothing else on the screen tells.
 *
 * @example
 * const { text, key } = useAnnouncement(list);
 * <div role="status"><span key={key}>{text}</span></div>
 */
export function useAnnouncement(list: Pick<Changelist, 'notice' | 'copiedIds'>): {
  text: string;
  key: number;
  isShown: boolean;
} {
  const { notice, copiedIds } = list;
  const say = useMessages();
  const { tree, lastChange, failures } = useTreeState();
  const sources = { lastChange, notice, copiedIds, lastFailure: failures.at(-1) };
  const [told, setTold] = useState({ ...sources, text: '', count: 0, isShown: false });
  const tell = (text: string, isShown = false): void =>
    setTold({ ...sources, text, count: told.count + 1, isShown });

  if (told.lastChange !== lastChange) {
    const result = lastChange ? describeResult(resultOf(lastChange), say) : '';
    if (lastChange?.direction === 'undo') tell(say('undone', { result }));
    else if (lastChange?.direction === 'redo') tell(say('redone', { result }));
    else tell(result);
  } else if (told.notice !== notice) {
    // Shown as well as spoken: nothing else tells why a step is refused in a sorted view.
    tell(notice ? describeNotice(notice, tree, say) : '', notice?.kind === 'parent-only');
  } else if (told.copiedIds !== copiedIds) {
    // Shown as well as spoken: copied rows have no mark.
    const labels = labelsOf(tree, copiedIds);
    tell(labels.length ? say('copied', nodesValues(labels)) : '', labels.length > 0);
  }
  const { text, count, isShown } = told;
  // A change that has failed must not be told as done.
  const hasFailed = failures.length > 0 && failures.at(-1) !== told.lastFailure && !isShown;
  return { text: hasFailed ? '' : text, key: count, isShown };
}

function describeNotice(notice: ChangelistNotice, tree: Tree, say: Say): string {
  if (notice.kind === 'cut') return say('cut', nodesValues(labelsOf(tree, notice.ids)));
  return say(notice.kind === 'at-edge' ? 'cannotStep' : 'onlyParentChanges');
}

function describeResult(result: ChangeResult, say: Say): string {
  const { nodes } = result;
  switch (result.kind) {
    case 'moved': {
      const { parent, place, siblings } = result;
      return say('moved', { ...nodes, parent, place, siblings });
    }
    case 'addedMany':
      return say('addedMany', { count: result.total });
    case 'duplicated':
      return say('duplicated', { ...nodes, total: result.total });
    default:
      return say(result.kind, nodes);
  }
}
