import { useState, type ReactElement } from 'react';
import {
  useMessages,
  useTreeActions,
  type ChangeReview,
  type FileUpdate,
} from '../../hooks/index.js';
import { countOf } from '../common/change-mark.js';
import { Form } from '../common/form.js';
import { ErrorNotice, FieldErrors, fieldErrorsOf, Notice } from '../notices/notice.js';
import { ProgressBar } from '../notices/progress-bar.js';
import { ProgressNotice } from '../notices/progress-notice.js';
import { StuckNotice } from '../notices/stuck-notice.js';
import { Review } from '../review/review.js';

interface UpdateReviewProps {
  update: FileUpdate;
  review: ChangeReview;
  onClose(): void;
}

/** The second step of an import that updates: what the file would change. */
export function UpdateReview({ update, review, onClose }: UpdateReviewProps): ReactElement {
  const { isBusy, refusal, partlySaved, error } = update;
  const say = useMessages();
  // The update is also busy while a change is taken back from a long review.
  const [isSaving, setSaving] = useState(false);
  // Until then, Back stops the work. From then on, the progress notice has a Cancel of its own.
  const isSending = useTreeActions().isSaving && isSaving;
  // A new comparison would take the new rows that are stored by now for new ones again.
  const canGoBack = !isSending && !partlySaved;
  const count = countOf(review.changes);
  let label = update.isDrafting ? say('addToDraft') : say('saveDraft', { count });
  if (!count) label = say('done');
  const failure = refusal ?? error;
  const stored = partlySaved && !isBusy ? say('partlySaved', partlySaved) : undefined;

  async function submit(): Promise<void> {
    setSaving(true);
    if (!count || (await update.save())) onClose();
    setSaving(false);
  }

  return (
    <Form
      host={canGoBack ? { onCancel: update.reset } : {}}
      cancelLabel={say('back')}
      submitLabel={isSaving ? say('saving') : label}
      canSubmit={!isBusy && !refusal && !review.conflicts.length}
      onSubmit={() => void submit()}
    >
      <Review review={review} isBusy={isBusy} />
      {failure && (
        <ErrorNotice
          error={failure}
          title={stored}
          below={<FieldErrors errors={fieldErrorsOf(failure, say)} />}
        />
      )}
      {!failure && stored && <Notice tone="warning" text={stored} />}
      {isBusy && !isSending && <ProgressBar label={say('reviewUpdate')} />}
      {isBusy && <ProgressNotice />}
      {isBusy && <StuckNotice />}
    </Form>
  );
}
