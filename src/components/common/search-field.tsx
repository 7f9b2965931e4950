import { useRef, type InputHTMLAttributes, type ReactElement } from 'react';
import { IconButton } from './button.js';
import { Icon } from './icon.js';
import { useMessages } from './use-messages.js';

interface SearchFieldProps extends InputHTMLAttributes<HTMLInputElement> {
  value: string;
  onValueChange(value: string): void;
}

export function SearchField({ value, onValueChange, ...rest }: SearchFieldProps): ReactElement {
  const say = useMessages();
  const input = useRef<HTMLInputElement>(null);
  return (
    <div className="tree-search">
      <Icon name="search" />
      <input
        ref={input}
        className="tree-search-input"
        type="search"
        aria-label={say('search')}
        placeholder={say('search')}
        autoComplete="off"
        spellCheck={false}
        value={value}
        onChange={(event) => {
          // A search is no change to a form that the field happens to be in.
          event.stopPropagation();
          onValueChange(event.target.value);
        }}
        {...rest}
      />
      {value && (
        <IconButton
          icon="close"
          label={say('clearSearch')}
          tabIndex={-1}
          onClick={() => {
            onValueChange('');
            input.current?.focus();
          }}
        />
      )}
    </div>
  );
}
