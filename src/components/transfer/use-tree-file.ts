import { useEffect, useState } from 'react';
import { readTree } from '../../formats/index.js';
import { MAX_BYTES } from '../../formats/limits.js';
import type { TreeProblem } from '../../tree/problem.js';
import { toError } from '../../tree/tree-error.js';
import type { Tree } from '../../tree/tree.js';

/** One byte more than `readTree` takes is enough for it to refuse a larger file. */
const MOST_READ = MAX_BYTES + 1;

export interface TreeFile {
  file: File;
  tree?: Tree;
  problems?: readonly TreeProblem[];
  error?: Error;
}

/** The tree in a file, or why it cannot be read. `undefined` until either is known. */
export function useTreeFile(file: File | undefined): TreeFile | undefined {
  const [read, setRead] = useState<TreeFile>();
  useEffect(() => {
    let isCurrent = true;
    void file
      ?.slice(0, MOST_READ)
      .arrayBuffer()
      .then((bytes) => readTree(new Uint8Array(bytes)))
      .catch((reason: unknown) => ({ error: toError(reason) }))
      .then((result) => isCurrent && setRead({ file, ...result }));
    return () => {
      isCurrent = false;
    };
  }, [file]);
  return read?.file === file ? read : undefined;
}
