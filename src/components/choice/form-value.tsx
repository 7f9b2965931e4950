import { useEffect, useRef, type ReactElement } from 'react';
import { useEvent } from '../../hooks/use-event.js';
import { keyOf, type NodeId } from '../../tree/node.js';

/** What makes a choice a field of a native form. */
export interface FormFieldProps {
  /** The name under which the ids are submitted. */
  name?: string | undefined;
  required?: boolean | undefined;
  disabled?: boolean | undefined;
  /** The id of the form, if the field is not inside it. */
  form?: string | undefined;
}

interface FormValueProps extends FormFieldProps {
  ids: readonly NodeId[];
  /** Goes up with each change that the user makes. */
  changes: number;
  trigger: HTMLElement | null;
  onReset(): void;
}

/** Submits a choice's ids, and gives it native validation, change events and reset. */
export function FormValue(props: FormValueProps): ReactElement {
  const { ids, changes, trigger, name, required, disabled, form } = props;
  const validator = useRef<HTMLSelectElement>(null);

  const onReset = useEvent((event: Event) => {
    if (event.target === validator.current?.form && !event.defaultPrevented) props.onReset();
  });
  useEffect(() => {
    // On the root, so that a handler on the form has had its chance to prevent the reset.
    const root = validator.current!.getRootNode();
    root.addEventListener('reset', onReset);
    return () => root.removeEventListener('reset', onReset);
  }, [onReset]);

  useEffect(() => {
    if (changes) validator.current!.dispatchEvent(new Event('change', { bubbles: true }));
  }, [changes]);

  const field = { disabled, form };
  return (
    <>
      {name &&
        ids.map((id, index) => (
          <input key={index} type="hidden" name={name} value={keyOf(id)} {...field} />
        ))}
      {/* Browsers do not validate hidden inputs. */}
      <select
        ref={validator}
        className="tree-validator"
        tabIndex={-1}
        aria-hidden
        required={required}
        onFocus={() => trigger?.focus()}
        {...field}
      >
        <option value={ids.some((id) => id !== '') ? 'chosen' : ''} />
      </select>
    </>
  );
}
