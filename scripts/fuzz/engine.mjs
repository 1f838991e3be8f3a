// A coverage-guided fuzzer: it changes an input, runs it, and keeps it if it reached something new.
//
// A family exports `sources`, a pattern for the files that it tests, and `seeds()`, which gives a list of:
//
//   name    what the seed is
//   kind    "text" or "binary", whose parts may change length, or "fixed"
//   parts   the byte arrays to change: a whole file, or the plain pieces of one that has seals
//   run     (parts, choice) puts the file together, and tries it. It gives something truthy if the file was accepted,
//           and throws on a fault. `choice` is a random number, for picking one of several slow operations.

import { createHash } from 'node:crypto';
import { existsSync, openSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { Coverage } from './coverage.mjs';
import { below, mutator, pick } from './mutate.mjs';

/** What one input may take: seconds of CPU, seconds before it counts as a hang, and the memory of the process. */
export const LIMITS = { slowSeconds: 2, hangSeconds: 30, megabytes: 1024 };

/** The file that holds the input being run, in case it never ends. */
export const CURRENT_INPUT = 'current.input';

const MOST_KEPT_BYTES = 128 * 2 ** 20;
const STACK_LINES = 8;

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

const peakMegabytes = () => Math.round(process.resourceUsage().maxRSS / 1024);

/** Runs an input: a `choice`, and the parts that differ from its seed's, by their index. */
async function execute(seed, { changed, choice }) {
  const [start, peak] = [cpuSeconds(), peakMegabytes()];
  const outcome = {};
  try {
    outcome.isAccepted = Boolean(await seed.run(Object.assign([...seed.parts], changed), choice));
  } catch (error) {
    outcome.fault = String(error?.stack ?? error);
  }
  outcome.seconds = cpuSeconds() - start;
  if (outcome.seconds > LIMITS.slowSeconds) outcome.fault ??= `${seed.name} took ${outcome.seconds.toFixed(1)} s`;
  if (peakMegabytes() > Math.max(peak, LIMITS.megabytes)) outcome.fault ??= `${seed.name} took ${peakMegabytes()} MB`;
  return outcome;
}

/** Stored inputs, with parts that own their memory as a seed's do. */
function readInputs(path) {
  return [deserialize(readFileSync(path))].flat().map(({ changed, ...input }) => {
    const parts = Object.entries(changed).map(([index, part]) => [index, new Uint8Array(part)]);
    return { ...input, changed: Object.fromEntries(parts) };
  });
}

class Campaign {
  #faults = new Set();
  #counts = { run: 0, accepted: 0, keptBytes: 0, slowest: 0 };

  constructor(seeds, sources, found, folder) {
    this.queues = seeds.map((seed) => ({ seed, inputs: [], seconds: 0 }));
    this.sources = sources;
    this.folder = folder;
    this.coverage = new Coverage(found);
    this.mutate = mutator(found.literals.filter(({ file }) => sources.test(file)).map(({ value }) => value));
    this.current = openSync(join(folder, CURRENT_INPUT), 'w');
  }

  /** Prints a fault and keeps its input, unless one like it came from the same place. */
  #report(fault, input) {
    const lines = fault.split('\n');
    const place = lines.find((line) => /^ +at .*(packages|fuzz.families)/.test(line)) ?? fault.replace(/[\d.]+/g, '');
    // One assertion can fail over different findings.
    const kind = place + /code: '[\w-]+'/.exec(fault);
    if (this.#faults.has(kind)) return;
    this.#faults.add(kind);
    const path = join(this.folder, `fault-${this.#faults.size}.input`);
    writeFileSync(path, serialize(input));
    const shown = lines.slice(0, STACK_LINES).map((line) => line.slice(0, 200));
    console.log(`  FAULT in ${input.seed}: ${shown.join('\n')}\n    kept as ${path}`);
  }

  async #try(queue, input) {
    const stored = serialize(input);
    writeSync(this.current, stored, 0, stored.length, 0);
    const { isAccepted, fault, seconds } = await execute(queue.seed, input);
    queue.seconds += seconds;
    this.#counts.run++;
    this.#counts.slowest = Math.max(this.#counts.slowest, seconds);
    if (isAccepted) this.#counts.accepted++;
    const isNew = this.coverage.absorb();
    if (fault) this.#report(fault, input);
    else if (isNew && this.#counts.keptBytes < MOST_KEPT_BYTES) {
      queue.inputs.push(input);
      this.#counts.keptBytes += stored.length;
    }
    return isAccepted;
  }

  #inputOf(seed) {
    return { seed: seed.name, changed: {}, choice: 0 };
  }

  /** Runs each seed as it is. One that is refused would fuzz nothing but the refusal. */
  async start() {
    for (const queue of this.queues) {
      const input = this.#inputOf(queue.seed);
      if (!(await this.#try(queue, input))) this.#report(`the seed "${queue.seed.name}" is refused`, input);
    }
    this.reachedBySeeds = this.coverage.total(this.sources).reached;
  }

  /** The file of a seed's kept inputs. They only make sense against the very parts that they changed. */
  #keptPath({ name, parts }) {
    const digest = createHash('sha1').update(name).update(Buffer.concat(parts)).digest('hex');
    return join(this.folder, `${digest}.kept`);
  }

  /** Runs what earlier runs kept, so as to go on from there. */
  async resume() {
    for (const queue of this.queues) {
      const path = this.#keptPath(queue.seed);
      for (const input of existsSync(path) ? readInputs(path) : []) await this.#try(queue, input);
    }
  }

  /** Tries one new input, from the seed that has had the least time. */
  async step() {
    const queue = this.queues.reduce((least, other) => (other.seconds < least.seconds ? other : least));
    const { seed, inputs } = queue;
    // Inputs that were kept are mostly broken ones, so a share always starts from the sound seed.
    const parent = (below(3) > 0 && pick(inputs)) || this.#inputOf(seed);
    const changed = { ...parent.changed };
    for (let left = pick([1, 1, 2, 4]); left > 0; left--) {
      const index = below(seed.parts.length);
      changed[index] = this.mutate(changed[index] ?? seed.parts[index], seed.kind);
    }
    await this.#try(queue, { ...parent, changed, choice: below(2 ** 30) });
  }

  /** Prints the figures, and says whether the run was free of faults. */
  finish(seconds) {
    for (const { seed, inputs } of this.queues) writeFileSync(this.#keptPath(seed), serialize(inputs));
    const { run, accepted, slowest } = this.#counts;
    const { reached, probes } = this.coverage.total(this.sources);
    const rows = this.coverage
      .byFile(this.sources)
      .map(({ file, probes, missed }) => `${file}\t${probes - missed.length}/${probes}\t${missed.join(' ')}\n`);
    const path = join(this.folder, 'coverage.tsv');
    writeFileSync(path, `file\tbranches reached\tlines of the others\n${rows.join('')}`);
    console.log(
      `  ${run} inputs in ${Math.round(seconds)} s of CPU, ${accepted} accepted, ${this.#faults.size} faults`,
    );
    console.log(`  slowest input ${Math.round(slowest * 1000)} ms, peak memory ${peakMegabytes()} MB`);
    console.log(`  ${reached} of ${probes} branches reached, ${this.reachedBySeeds} by the seeds alone; see ${path}`);
    return this.#faults.size === 0;
  }
}

async function replayInput(seeds, path) {
  const [input] = readInputs(path);
  const seed = seeds.find(({ name }) => name === input.seed);
  for (const [index, part] of Object.entries(input.changed)) {
    writeFileSync(`${path}.part-${index}`, part);
    console.log(`  part ${index} of ${seed.name} is changed; see ${path}.part-${index}`);
  }
  const { fault, isAccepted } = await execute(seed, input);
  console.log(`  ${fault ?? (isAccepted ? 'accepted' : 'refused')}`);
  return !fault;
}

async function fuzz(seeds, sources, found, { seconds, folder }) {
  const campaign = new Campaign(seeds, sources, found, folder);
  await campaign.start();
  const start = cpuSeconds();
  await campaign.resume();
  while (cpuSeconds() - start < seconds) await campaign.step();
  return campaign.finish(cpuSeconds() - start);
}

/** Fuzzes a family, or replays one input. `found` has the bundle's probes, their counters and its literals. */
export async function main(family, found, task) {
  const seeds = await family.seeds();
  const isClean = await (task.replay ? replayInput(seeds, task.replay) : fuzz(seeds, family.sources, found, task));
  process.exitCode = isClean ? 0 : 1;
}
