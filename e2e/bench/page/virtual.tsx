import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, type ComponentType, type ReactElement, type Ref } from 'react';
import { createRoot } from 'react-dom/client';
import { useVirtualRows } from '../../../src/hooks/rows/use-virtual-rows.js';
import { container, expose, time, type Samples } from './clock.js';
import { HEIGHT, ROW_HEIGHT } from './library.js';

interface ListProps {
  count: number;
}

interface RowsProps extends ListProps {
  attach: Ref<HTMLDivElement>;
  height: number;
  indexes: number[];
}

function Rows({ attach, count, height, indexes }: RowsProps): ReactElement {
  return (
    <div ref={attach} style={{ height: HEIGHT, overflow: 'auto' }}>
      <div style={{ height, position: 'relative' }}>
        {indexes.map((index) => (
          <div key={index} data-row style={{ position: 'absolute', top: index * ROW_HEIGHT }}>
            {index} of {count}
          </div>
        ))}
      </div>
    </div>
  );
}

const estimateSize = (): number => ROW_HEIGHT;

function Tanstack({ count }: ListProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const getScrollElement = (): HTMLElement | null => ref.current;
  // eslint-disable-next-line react-hooks/incompatible-library -- no compiler runs here
  const virtual = useVirtualizer({ count, getScrollElement, estimateSize, overscan: 5 });
  const indexes = virtual.getVirtualItems().map((item) => item.index);
  return <Rows attach={ref} count={count} height={virtual.getTotalSize()} indexes={indexes} />;
}

function Kit({ count }: ListProps): ReactElement {
  const { ref, bodyHeight, indexes } = useVirtualRows({
    count,
    rowHeight: ROW_HEIGHT,
    height: HEIGHT,
  });
  return <Rows attach={ref} count={count} height={bodyHeight} indexes={indexes()} />;
}

/** Takes a tenth of the rows away and gives them back, as a toggle would, with no tree at all. */
async function changeCount(List: ComponentType<ListProps>, size: number): Promise<Samples> {
  const root = createRoot(container);
  const draw = (count: number): Promise<number> =>
    time(
      () => root.render(<List count={count} />),
      () => container.querySelectorAll('[data-row]')[15]?.textContent === `15 of ${count}`,
    );
  await draw(size);
  const change: number[] = [];
  while (change.length < 10) change.push(await draw(Math.floor(size * 0.9)), await draw(size));
  return { change };
}

expose({
  tanstack: (size) => changeCount(Tanstack, size),
  kit: (size) => changeCount(Kit, size),
});
