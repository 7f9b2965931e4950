import type { ReactElement } from 'react';
import type { ImportState } from '../../hooks/use-import.js';
import { TreeError } from '../../tree/tree-error.js';
import type { Tree } from '../../tree/tree.js';
import { Button } from '../common/button.js';
import { ErrorNotice, FieldErrors } from '../common/notice.js';
import { useMessages } from '../common/use-messages.js';

interface ImportReportProps {
  source: Tree;
  state: ImportState;
  onCancel(): void;
  onClose(): void;
}

/** How far an import has come, and at its end exactly what was stored. */
export function ImportReport({
  source,
  state,
  onCancel,
  onClose,
}: ImportReportProps): ReactElement {
  const say = useMessages();
  const { phase, done, inDoubt, error } = state;
  const count = source.size;
  const isRunning = phase === 'running';

  function lastPath(): string | null {
    const last = source.nodes()[done - 1];
    const path = last && source.ancestors(last.id, { includeSelf: true });
    return path?.map(({ label }) => label).join(say('pathSeparator')) ?? null;
  }

  return (
    <div className="tree-form">
      <progress className="tree-progress" max={count} value={done} aria-label={say('import')} />
      <div role="status">
        {isRunning && say('importProgress', { done, count })}
        {phase === 'done' && say('importDone', { count })}
        {phase === 'stopped' && say('importStopped', { done, count, inDoubt, last: lastPath() })}
      </div>
      {error && <ErrorNotice error={error} />}
      {error instanceof TreeError && (
        <FieldErrors errors={Object.entries(error.details.fields ?? {})} />
      )}
      <div className="tree-buttons">
        <Button
          autoFocus
          tone={isRunning ? undefined : 'primary'}
          onClick={isRunning ? onCancel : onClose}
        >
          {say(isRunning ? 'cancel' : 'done')}
        </Button>
      </div>
    </div>
  );
}
