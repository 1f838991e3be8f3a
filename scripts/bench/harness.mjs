// What benchmarks share. Every figure is a ratio of medians taken in one run, with the rivals interleaved.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { ROOT, run } from '../workspace.mjs';

const CORPUS = resolve(process.env.SAVEKIT_CORPUS || join(ROOT, '../shared/corpus'));

/** The path of a corpus file. Ends the benchmark, with a line saying so, if it is absent. */
export function corpusPath(path) {
  if (existsSync(join(CORPUS, path))) return join(CORPUS, path);
  console.log(`  skipped: ${path} is not in the corpus (set SAVEKIT_CORPUS)`);
  process.exit(0);
}

/** A corpus file's bytes, unpacked if it is a `.gz`. */
export function readCorpus(path) {
  const bytes = readFileSync(corpusPath(path));
  return new Uint8Array(path.endsWith('.gz') ? gunzipSync(bytes) : bytes);
}

/** A folder that is removed when the benchmark ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'savekit-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The built script of the command in packages/ID. */
export const commandOf = (id) => join(ROOT, 'packages', id, 'dist/bin.cjs');

/** Installs a rival from npm outside the workspace, and gives a `require` that finds it. */
export function installPeer(name, version) {
  const folder = join(tmpdir(), `savekit-peer-${name.replace(/\W/g, '-')}-${version}`);
  if (!existsSync(join(folder, 'node_modules', name))) {
    mkdirSync(folder, { recursive: true });
    run('npm', ['install', '--prefix', folder, '--ignore-scripts', '--silent', `${name}@${version}`], { cwd: folder });
  }
  return createRequire(join(folder, 'index.js'));
}

// Where this is set, every Node process starts by parsing those certificates, which would flatter our ratios.
const { NODE_EXTRA_CA_CERTS, ...withoutCertificates } = process.env;
const env = process.env.SAVEKIT_BENCH_KEEP_CERTS ? process.env : withoutCertificates;

/** A task that runs a program to its end, and throws if it fails. */
export function program(file, args, options = {}) {
  return () => {
    const result = spawnSync(file, args, { maxBuffer: 2 ** 28, env, ...options });
    if (result.status !== 0) throw new Error(`${file} ${args.join(' ')} failed: ${result.stderr ?? result.error}`);
    return result;
  };
}

/** A task that runs Node. */
export const node = (args, options) => program(process.execPath, args, options);

/** The usual baseline: Node running an empty script. */
export function emptyNode() {
  const script = join(scratch(), 'empty.cjs');
  writeFileSync(script, '');
  return node([script]);
}

/** The median milliseconds of each task, by the same keys. The first rounds warm up and do not count. */
export async function measure(tasks, rounds = 30) {
  const samples = Object.fromEntries(Object.keys(tasks).map((key) => [key, []]));
  for (let round = -Math.ceil(rounds / 10); round < rounds; round++) {
    for (const [key, task] of Object.entries(tasks)) {
      const start = performance.now();
      await task();
      if (round >= 0) samples[key].push(performance.now() - start);
    }
  }
  const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
  return Object.fromEntries(Object.entries(samples).map(([key, values]) => [key, median(values)]));
}

/** The peak resident memory, in MB, of Node run with these arguments. */
export function peakMegabytes(args, options) {
  const folder = scratch();
  const [probe, result] = [join(folder, 'probe.cjs'), join(folder, 'peak')];
  // On Linux, maxRSS starts at the parent's size, so prefer the kernel's figure for this program alone.
  const source = `process.on('exit', () => {
    const fs = require('node:fs');
    const status = fs.existsSync('/proc/self/status') ? fs.readFileSync('/proc/self/status', 'utf8') : '';
    fs.writeFileSync(${JSON.stringify(result)}, /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
  });`;
  writeFileSync(probe, source);
  node(['--require', probe, ...args], options)();
  return Number(readFileSync(result, 'utf8')) / 1024;
}

/** Prints `top / bottom` as one row, with its target if it has one. */
export function printRatio(label, top, bottom, { atMost, atLeast, unit = 'ms' } = {}) {
  const ratio = top / bottom;
  const missed = ratio > atMost || ratio < atLeast;
  const target = atMost ? `target at most ${atMost}×` : atLeast ? `target at least ${atLeast}×` : '';
  const parts = `(${top.toFixed(2)} / ${bottom.toFixed(2)} ${unit})`;
  console.log(`  ${label.padEnd(64)} ${ratio.toFixed(2).padStart(7)}×  ${parts}  ${target}${missed ? ': MISSED' : ''}`);
}
