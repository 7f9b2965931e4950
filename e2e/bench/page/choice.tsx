import * as Select from '@radix-ui/react-select';
import type { ReactElement } from 'react';
import { TreeNodeChoice, TreeProvider } from '../../../src/index.js';
import { generatedNodes } from '../../../stories/data/generated.js';
import { container, expose, time, type Samples } from './clock.js';
import { childLists, firstRows } from './expected-rows.js';
import { plainAdapter, show } from './kit-list.js';

const trigger = (): HTMLElement | null => container.querySelector('button');

/** Mounts a closed select, and opens it for the first time with a mouse. */
async function open(element: ReactElement, labels: string[]): Promise<Samples> {
  const mount = await time(
    () => show(element),
    () => trigger()?.textContent === 'Choose',
  );
  const press = (): void => {
    const mouse = { bubbles: true, cancelable: true, pointerType: 'mouse' };
    trigger()!.dispatchEvent(new PointerEvent('pointerdown', mouse));
    trigger()!.dispatchEvent(new PointerEvent('click', mouse));
  };
  const isOpen = (): boolean => {
    const options = document.querySelectorAll('[role=listbox] [role=option]');
    return (
      labels.slice(0, 5).every((label, index) => options[index]?.textContent.endsWith(label)) &&
      // A popup waits outside the window until it has been placed.
      options[0]!.getBoundingClientRect().top >= 0
    );
  };
  return { mount: [mount], open: [await time(press, isOpen)] };
}

function sample(size: number) {
  const nodes = generatedNodes(size);
  return { nodes, labels: firstRows(childLists(nodes), undefined, size).map((row) => row.label) };
}

expose({
  kit(size) {
    const { nodes, labels } = sample(size);
    return open(
      <TreeProvider adapter={plainAdapter(nodes)}>
        <TreeNodeChoice aria-label="Node" placeholder="Choose" required />
      </TreeProvider>,
      labels,
    );
  },
  radix(size) {
    const { labels } = sample(size);
    return open(
      <Select.Root>
        <Select.Trigger aria-label="Node">
          <Select.Value placeholder="Choose" />
        </Select.Trigger>
        <Select.Portal>
          <Select.Content position="popper" style={{ maxHeight: 320 }}>
            <Select.Viewport>
              {labels.map((label) => (
                <Select.Item key={label} value={label} style={{ height: 32 }}>
                  <Select.ItemText>{label}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Select.Root>,
      labels,
    );
  },
});
