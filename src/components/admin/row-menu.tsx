import * as Menu from '@radix-ui/react-dropdown-menu';
import { Fragment, useRef, useState, type CSSProperties, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { closeOnEscape } from '../common/close-on-escape.js';
import { rootClass } from '../common/element-props.js';
import { usePortalTheme } from '../common/use-portal-theme.js';

export interface MenuItem {
  label: string;
  run(): void;
  keys?: string;
  isDanger?: boolean;
}

interface RowMenuProps {
  label: string;
  /** Where the menu hangs from, within the admin. */
  box: CSSProperties;
  align: 'start' | 'end';
  groups: MenuItem[][];
  onClose(): void;
  onRestoreFocus(): void;
}

/** One menu serves all rows: a menu in each would be mounted again on every scroll. */
export function RowMenu({
  label,
  box,
  align,
  groups,
  onClose,
  onRestoreFocus,
}: RowMenuProps): ReactElement {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const { container, dir, style } = usePortalTheme(anchor, true);
  // An item runs once the menu has let go of the focus, so that a dialog or a field can take it.
  const chosen = useRef<() => void>(undefined);
  const leftOutside = useRef(false);
  return (
    <Menu.Root open={anchor !== null} onOpenChange={onClose} dir={dir} modal={false}>
      <Menu.Trigger asChild>
        <span
          ref={setAnchor}
          style={{ position: 'absolute', pointerEvents: 'none', ...box }}
          aria-hidden
        />
      </Menu.Trigger>
      <Menu.Portal container={container}>
        <Menu.Content
          className={rootClass('tree-popup tree-menu')}
          style={style}
          align={align}
          collisionPadding={8}
          loop
          aria-label={label}
          aria-labelledby={undefined}
          onPointerDownOutside={() => (leftOutside.current = true)}
          onEscapeKeyDown={closeOnEscape(onClose)}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (!leftOutside.current) flushSync(onRestoreFocus);
            chosen.current?.();
          }}
        >
          {groups.map((items, index) => (
            <Fragment key={index}>
              {index > 0 && <Menu.Separator className="tree-separator" />}
              {items.map(({ label: text, run, keys, isDanger }) => (
                <Menu.Item
                  key={text}
                  className="tree-menu-item"
                  data-tone={isDanger ? 'danger' : undefined}
                  textValue={text}
                  onSelect={() => (chosen.current = run)}
                >
                  {text}
                  {keys && (
                    <kbd className="tree-keys" dir="ltr" aria-hidden>
                      {keys}
                    </kbd>
                  )}
                </Menu.Item>
              ))}
            </Fragment>
          ))}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
