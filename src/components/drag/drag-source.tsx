import {
  DndContext,
  PointerSensor,
  useDraggable,
  type DndContextProps,
  type PointerSensorProps,
} from '@dnd-kit/core';
import {
  useId,
  useRef,
  useState,
  type HTMLAttributes,
  type PointerEvent,
  type ReactElement,
} from 'react';
import { flushSync } from 'react-dom';
import type { NodeId } from '../../tree/node.js';
import type { RowDrag } from './use-row-drag.js';

class RowSensor extends PointerSensor {
  constructor(props: PointerSensorProps) {
    super({
      ...props,
      // dnd-kit reports no end for a drag that is released before its start has rendered.
      onStart: (point) => flushSync(() => props.onStart(point)),
      // The pointer is followed outside React, so that a step draws nothing unless the target changes.
      onMove: () => undefined,
    });
  }
}

const SENSORS = [{ sensor: RowSensor, options: { activationConstraint: { distance: 4 } } }];

interface DragSourceProps extends HTMLAttributes<HTMLDivElement> {
  drag: Pick<RowDrag, 'start' | 'drop' | 'cancel'>;
  /** For a press that may become a drag: a function that gives the branches that it carries. */
  onPress(event: PointerEvent): (() => NodeId[]) | undefined;
}

/** An element from which drags start. One draggable serves all rows, and there are no droppables. */
export function DragSource({ drag, onPress, ...rest }: DragSourceProps): ReactElement {
  const carried = useRef<() => NodeId[]>(undefined);
  // dnd-kit's own announcements are in English and speak of pixels, so they go nowhere.
  const [accessibility] = useState<DndContextProps['accessibility']>(() => ({
    container: globalThis.document?.createElement('div'),
    restoreFocus: false,
  }));
  return (
    <DndContext
      id={useId()}
      sensors={SENSORS}
      autoScroll={false}
      accessibility={accessibility}
      onDragStart={({ activatorEvent }) =>
        drag.start(carried.current!(), activatorEvent as MouseEvent)
      }
      onDragEnd={drag.drop}
      onDragCancel={drag.cancel}
    >
      <Draggable {...rest} accepts={(event) => Boolean((carried.current = onPress(event)))} />
    </DndContext>
  );
}

function Draggable({
  accepts,
  ...rest
}: HTMLAttributes<HTMLDivElement> & { accepts(event: PointerEvent): boolean }): ReactElement {
  const { listeners } = useDraggable({ id: 'rows' });
  return (
    <div
      {...rest}
      onPointerDown={(event) => {
        // A finger scrolls, unless it is on a handle.
        const canDrag =
          event.pointerType === 'mouse' || (event.target as Element).closest('[data-handle]');
        if (canDrag && accepts(event)) listeners?.onPointerDown?.(event);
      }}
    />
  );
}
