import type { ReactElement, ReactNode } from 'react';
import { Button } from './button.js';
import { Icon } from './icon.js';
import { useMessages } from './use-messages.js';

interface ErrorNoticeProps {
  title?: string;
  error: Error;
  onRetry?: (() => void) | undefined;
  children?: ReactNode;
}

/** The reason for a failure, shown and announced. */
export function ErrorNotice({ title, error, onRetry, children }: ErrorNoticeProps): ReactElement {
  const say = useMessages();
  return (
    <div className="tree-notice">
      <Icon name="alert" />
      <div className="tree-notice-text" role="alert" dir="auto">
        {title && <strong className="tree-strong">{title} </strong>}
        <span>{say('error', { error })}</span>
      </div>
      {onRetry && <Button onClick={() => onRetry()}>{say('retry')}</Button>}
      {children}
    </div>
  );
}

/** A backend's messages for fields that have no input to show them under. */
export function FieldErrors({ errors }: { errors: [string, string][] }): ReactElement {
  return (
    <>
      {errors.map(([name, message]) => (
        <span key={name} className="tree-field-error">
          {name}: {message}
        </span>
      ))}
    </>
  );
}
