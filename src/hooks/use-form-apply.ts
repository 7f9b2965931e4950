import { useEffect, useRef } from 'react';
import type { Edit } from '../tree/edit.js';
import type { TreeNode } from '../tree/node.js';
import { performEdit } from './session/perform-edit.js';
import { useTreeContext } from './tree-context.js';

/** `apply` for a form that shows a refusal itself. If it has closed by then, the lists show it. */
export function useFormApply<N extends TreeNode>(): (edit: Edit<N>) => Promise<N | undefined> {
  const context = useTreeContext<N>();
  const isOpen = useRef(true);
  useEffect(() => {
    isOpen.current = true;
    return () => {
      isOpen.current = false;
    };
  }, []);
  return (edit) => performEdit(context.session, context, edit, () => isOpen.current);
}
