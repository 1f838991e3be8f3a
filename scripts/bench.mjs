// Usage: pnpm bench [TOPIC...]     Runs scripts/bench/TOPIC.bench.mjs on the built packages.

import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { ROOT, run } from './workspace.mjs';

const SUFFIX = '.bench.mjs';
const topics = readdirSync(join(ROOT, 'scripts/bench'))
  .filter((name) => name.endsWith(SUFFIX))
  .map((name) => name.slice(0, -SUFFIX.length));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : topics;

const unknown = wanted.find((topic) => !topics.includes(topic));
if (unknown) {
  console.error(`error: there is no benchmark "${unknown}"; choose from ${topics.join(', ')}`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} × ${cpus()[0].model}`);
for (const topic of wanted) {
  console.log(`\n${topic}`);
  run(process.execPath, [`scripts/bench/${topic}${SUFFIX}`]);
}
