// Installs a folder's dependencies unless they match its lockfile. It runs before anything is
// installed, so it uses Node's own modules only.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.argv[2] ?? '.';

/** @param {string} path */
const read = (path) => JSON.parse(readFileSync(join(folder, path), 'utf8'));

const missing = Object.entries(read('package-lock.json').packages).some(([path, locked]) => {
  if (!path.startsWith('node_modules/') || locked.optional || locked.link) return false;
  const manifest = join(path, 'package.json');
  return !existsSync(join(folder, manifest)) || read(manifest).version !== locked.version;
});

if (missing) {
  console.log(`Installing dependencies in ${folder}`);
  execSync('npm ci --include=dev --ignore-scripts', { cwd: folder, stdio: 'inherit' });
}
