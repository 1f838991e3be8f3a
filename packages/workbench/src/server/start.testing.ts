import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { commandPath } from '@savekit/test-kit';
import { onTestFinished } from 'vitest';

/** Runs the built `savekit` on a path until the test ends, and gives the address that it prints. */
export async function startServer(path) {
  const server = spawn(process.execPath, [commandPath('savekit'), path, '--no-open']);
  onTestFinished(() => new Promise((done) => server.once('close', done).kill()));
  const [address] = await once(createInterface(server.stdout), 'line');
  return address;
}
