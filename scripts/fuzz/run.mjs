// Usage: pnpm fuzz [FAMILY...] [--seconds N]     Fuzzes each family of parsers for N seconds of CPU time.
//        pnpm fuzz FAMILY --replay FILE          Runs one input that an earlier run kept.

import { spawn } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../workspace.mjs';
import { bundleFamily } from './bundle.mjs';
import { CURRENT_INPUT, LIMITS } from './engine.mjs';

const FAMILIES = readdirSync(join(ROOT, 'scripts/fuzz/families')).map((file) => basename(file, '.mjs'));

function refuse(message) {
  console.error(`error: ${message}`);
  process.exit(2);
}

function readArguments() {
  const options = { seconds: { type: 'string', default: '300' }, replay: { type: 'string' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const unknown = positionals.find((family) => !FAMILIES.includes(family));
  if (unknown) refuse(`there is no family "${unknown}"; choose from ${FAMILIES.join(', ')}`);
  if (!(Number(values.seconds) > 0)) refuse(`--seconds takes a number above 0, not "${values.seconds}"`);
  if (values.replay && positionals.length !== 1) refuse('--replay needs the one family that kept the input');
  const task = { seconds: Number(values.seconds), replay: values.replay && resolve(values.replay) };
  return { families: positionals.length > 0 ? positionals : FAMILIES, task };
}

/** Runs a bundled family, and says whether it found nothing. A hang or a full heap can only be seen from outside. */
function supervise(script, task) {
  const flags = [`--max-old-space-size=${LIMITS.megabytes}`, '--enable-source-maps'];
  const child = spawn(process.execPath, [...flags, script, JSON.stringify(task)], { cwd: ROOT, stdio: 'inherit' });
  const current = join(task.folder, CURRENT_INPUT);
  const watchdog = setInterval(() => {
    const startedAt = statSync(current, { throwIfNoEntry: false })?.mtimeMs;
    if (Date.now() - startedAt > LIMITS.hangSeconds * 1000) child.kill('SIGKILL');
  }, 1000);
  return new Promise((done) => {
    child.on('exit', (status, signal) => {
      clearInterval(watchdog);
      if (signal || status > 1) console.log(`  FAULT: a hang or a full heap ended the run\n    kept as ${current}`);
      done(status === 0);
    });
  });
}

let request;
try {
  request = readArguments();
} catch (error) {
  refuse(error.message);
}
for (const family of request.families) {
  console.log(family);
  const folder = join(tmpdir(), 'savekit-fuzz', family + (request.task.replay ? '-replay' : ''));
  mkdirSync(folder, { recursive: true });
  rmSync(join(folder, CURRENT_INPUT), { force: true });
  const script = await bundleFamily(family, folder);
  if (!(await supervise(script, { ...request.task, folder }))) process.exitCode = 1;
}
