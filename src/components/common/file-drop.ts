import type { DragEvent, HTMLAttributes } from 'react';

/** Handlers that let a file from the desktop be dropped on an element. */
export function fileDrop(onFile: (file: File) => void): HTMLAttributes<HTMLElement> {
  const claim = (event: DragEvent): boolean => {
    if (!event.dataTransfer.types.includes('Files')) return false;
    event.preventDefault();
    event.stopPropagation();
    return true;
  };
  return {
    onDragOver: claim,
    onDrop(event) {
      const file = event.dataTransfer.files[0];
      if (claim(event) && file) onFile(file);
    },
  };
}
