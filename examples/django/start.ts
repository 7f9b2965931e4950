import { spawn } from 'node:child_process';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildPage } from '../build-page.js';
import { findPython } from './python.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const python = findPython();
await buildPage(
  new URL('page', import.meta.url),
  resolve(process.env.DATA_DIR || join(here, '.data'), 'dist'),
);

const django = spawn(python, ['-u', join(here, 'run.py')], { stdio: 'inherit' });
django.on('exit', (code) => process.exit(code ?? 0));
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => django.kill(signal));
