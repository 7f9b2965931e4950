import { spawnSync } from 'node:child_process';

/** A Python that has these modules. The first on PATH may not see the system's packages. */
export function findPython(modules = 'django, mptt, treebeard'): string {
  const candidates = process.env.PYTHON ? [process.env.PYTHON] : ['python3', '/usr/bin/python3'];
  const python = candidates.find(
    (path) => spawnSync(path, ['-c', `import ${modules}`]).status === 0,
  );
  if (python) return python;
  throw new Error(
    `${candidates.join(' and ')} cannot import ${modules}. ` +
      'Run .ci/install-backends on Debian, or set PYTHON to one that can.',
  );
}
