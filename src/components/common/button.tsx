import type { ButtonHTMLAttributes, ReactElement } from 'react';
import { Icon, type IconName } from './icon.js';

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  tone?: 'primary' | 'danger' | 'quiet';
  /** Looks and sounds disabled, but keeps the focus, which a disabled button would drop. */
  isInert?: boolean;
}

export function Button({ tone, isInert, onClick, ...rest }: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="tree-button"
      data-tone={tone}
      aria-disabled={isInert || undefined}
      onClick={isInert ? (event) => event.preventDefault() : onClick}
      {...rest}
    />
  );
}

export function IconButton({
  icon,
  label,
  ...rest
}: ButtonProps & { icon: IconName; label: string }): ReactElement {
  return (
    <Button className="tree-icon-button" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </Button>
  );
}
