import { useEffect, useMemo, useRef, useState, type CSSProperties, type ReactElement } from 'react';
import { useMessages, type ChangeReview, type NodeChange } from '../../hooks/index.js';
import { Announcement } from '../announcements/spoken.js';
import { Button } from '../common/button.js';
import { ChangeCounts, countOf } from '../common/change-mark.js';
import { Icon } from '../common/icon.js';
import { ErrorNotice, Notice } from '../notices/notice.js';
import { useParts } from '../common/use-parts.js';
import { errorOf } from '../common/wording.js';
import { ChangedNode } from './changed-node.js';
import { Conflicts } from './conflicts.js';
import { familiesOf, hasChanged, reviewRows, type ReviewRow } from './review-rows.js';

/** How many rows show at first. Each "Show more" doubles it. */
const FIRST_ROWS = 200;

/** The changes as a tree, with the untouched parts folded away. */
export function Review({
  review,
  isBusy,
}: {
  review: ChangeReview;
  isBusy?: boolean;
}): ReactElement {
  const { changes } = review;
  const say = useMessages();
  const part = useParts();
  const frame = useRef<HTMLDivElement>(null);
  const [unfolded, setUnfolded] = useState<ReadonlySet<string | null>>(new Set());
  const [limit, setLimit] = useState(FIRST_ROWS);
  const [refusal, setRefusal] = useState<Error>();
  /* eslint-disable react-hooks/exhaustive-deps -- the trees change only with the changes */
  const families = useMemo(() => familiesOf(review), [changes]);
  // One more than shows, to tell whether there are more.
  const rows = useMemo(
    () => reviewRows(review, families, unfolded, limit + 1),
    [families, unfolded, limit],
  );
  /* eslint-enable react-hooks/exhaustive-deps */
  const count = countOf(changes);
  const shownRows = count > 0 ? rows.slice(0, limit) : [];
  // It takes the place of another step, or loads after its dialog has placed the focus.
  useEffect(() => frame.current!.focus({ preventScroll: true }), []);

  /** Each of these takes its own button away, so the focus goes to the list. */
  function act(action: () => void): void {
    if (isBusy) return;
    try {
      action();
      setRefusal(undefined);
      frame.current!.focus({ preventScroll: true });
    } catch (reason) {
      setRefusal(errorOf(reason));
    }
  }
  const takeBack = (change: NodeChange): void => act(() => review.takeBack(change));

  return (
    <div {...part('review')}>
      <Announcement text={count ? say('changeTotal', { count }) : say('noChanges')} />
      {count > 0 && <ChangeCounts changes={changes} />}
      <Conflicts
        review={review}
        onKeep={(each) => act(() => review.keep(each))}
        onYield={takeBack}
      />
      <div
        ref={frame}
        className="tree-review-list"
        role="group"
        aria-label={say('reviewList')}
        tabIndex={0}
      >
        {!count && <div className="tree-review-empty">{say('noChanges')}</div>}
        <ul className="tree-review-rows">
          {shownRows.map((row, index) => (
            <li
              key={row.node ? `node ${row.node.id}` : index}
              {...part('review-row')}
              aria-level={row.level + 1}
              data-kind={kindOf(row)}
              style={{ '--_level': row.level } as CSSProperties}
            >
              {row.node ? (
                <ChangedNode row={row} review={review} onTakeBack={takeBack} />
              ) : (
                <Button
                  tone="quiet"
                  onClick={() => act(() => setUnfolded(new Set(unfolded).add(row.parentKey)))}
                >
                  <Icon name="expand" />
                  <span>{say('unchanged', { count: row.count })}</span>
                </Button>
              )}
            </li>
          ))}
        </ul>
        {rows.length > limit && (
          <Button tone="quiet" onClick={() => act(() => setLimit(limit * 2))}>
            {say('showMore')}
          </Button>
        )}
      </div>
      {refusal && <ErrorNotice error={refusal} />}
      {review.areDeletesFinal && changes.removed.length > 0 && (
        <Notice tone="warning" text={say('finalDeletes')} />
      )}
    </div>
  );
}

function kindOf(row: ReviewRow): NodeChange['kind'] | undefined {
  if (!row.node || !hasChanged(row)) return undefined;
  if (row.removed) return 'removed';
  if (row.isAdded) return 'added';
  return row.isMoved ? 'moved' : 'changed';
}
