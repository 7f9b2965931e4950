import { useId, useMemo, useRef, type ReactElement } from 'react';
import type { TreeAdapter } from '../../adapters/adapter.js';
import type { ChangelistHandle } from '../../hooks/changelist/changelist.js';
import { TreeProvider } from '../../hooks/tree-provider.js';
import type { TreeProblem } from '../../tree/problem.js';
import type { Tree } from '../../tree/tree.js';
import { TreeChangelist } from '../changelist/tree-changelist.js';
import { Problems } from '../common/problems.js';
import { useMessages } from '../common/use-messages.js';

let lastKey = 0;

/** A file's tree as it would be imported, and the damage in it. */
export function ImportPreview({
  tree,
  problems,
}: {
  tree: Tree;
  problems: readonly TreeProblem[];
}): ReactElement {
  const say = useMessages();
  const id = useId();
  const list = useRef<ChangelistHandle>(null);
  const adapter = useMemo(() => previewAdapter(tree), [tree]);
  return (
    <div className="tree-field">
      <span id={id} className="tree-field-label">
        {say('importPreview')}
      </span>
      <Problems
        problems={problems}
        onShow={(nodeId) => void list.current?.reveal(nodeId, { focus: true })}
      />
      <TreeProvider adapter={adapter}>
        <TreeChangelist
          ref={list}
          aria-labelledby={id}
          mode="accordion"
          height={192}
          defaultExpandedLevels={1}
        />
      </TreeProvider>
    </div>
  );
}

function previewAdapter(tree: Tree): TreeAdapter {
  return { key: `import-preview:${++lastKey}`, getTree: async () => tree.nodes() };
}
