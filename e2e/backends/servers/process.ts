import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

export interface Server {
  stop(signal?: NodeJS.Signals): Promise<void>;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export function temporaryFolder(): { path: string; remove(): void } {
  const path = mkdtempSync(join(tmpdir(), 'tree-admin-kit-'));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}

/** Starts a program, and waits until `probe` resolves. If it never does, fails with its output. */
export async function startServer(
  command: string,
  args: string[],
  options: SpawnOptions,
  probe: () => Promise<unknown>,
): Promise<Server> {
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  const keep = (text: unknown) => (output = `${output}${text}`.slice(-10_000));
  child.stdout.on('data', keep);
  child.stderr.on('data', keep);
  child.on('error', keep);
  let running = true;
  const closed = new Promise((resolve) => child.on('close', resolve)).then(() => (running = false));
  const abandon = () => child.kill('SIGINT');
  process.once('exit', abandon);

  async function stop(signal: NodeJS.Signals = 'SIGINT'): Promise<void> {
    process.off('exit', abandon);
    child.kill(signal);
    await closed;
  }

  for (const deadline = Date.now() + 90_000; running && Date.now() < deadline; await pause(50)) {
    if (
      await probe().then(
        () => true,
        () => false,
      )
    )
      return { stop };
  }
  await stop();
  throw new Error(`${command} ${args.join(' ')} did not start:\n${output}`);
}

/** Runs a TypeScript file in a process of its own, so that a signal reaches the server itself. */
export function startScript(
  file: string,
  env: Record<string, string>,
  url: string,
): Promise<Server> {
  const options = { env: { ...process.env, NODE_ENV: 'production', ...env } };
  const probe = async () => (await fetch(url, { redirect: 'manual' })).arrayBuffer();
  return startServer(process.execPath, ['--import', 'tsx', file], options, probe);
}
