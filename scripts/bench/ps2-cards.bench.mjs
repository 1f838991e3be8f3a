// psu-pack card, on an 8 MB card that holds 33 real saves and about 4 MB, and on a 128 MB card.

import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSave, sizeOnCard } from '../../packages/ps2-filetypes/dist/index.js';
import { addSaves, formatCard } from '../../packages/ps2-memcard/dist/index.js';
import {
  commandOf,
  corpusPath,
  emptyNode,
  measure,
  node,
  peakMegabytes,
  printRatio,
  readCorpus,
  scratch,
} from './harness.mjs';

const SAVES = 33;
const TIME = { year: 2004, month: 1, day: 1, hour: 0, minute: 0, second: 0 };
const folder = scratch();
const card = (...args) => [commandOf('psu-pack'), 'card', ...args];
const extraSave = corpusPath('ps2/archives/rez.psu');

/** Copies of real saves, each padded with one more file to an equal share of 4 MB. */
function makeSaves() {
  const real = ['rez.psu', 'rez.max', 'rez.cbs'].map((name) => readSave(readCorpus(`ps2/archives/${name}`)));
  return Array.from({ length: SAVES }, (_, index) => {
    const save = real[index % real.length];
    const size = Math.floor((4 * 2 ** 20) / SAVES) - sizeOnCard(save);
    const padding = { ...save.files[0], name: 'padding', data: new Uint8Array(size).map((_, at) => at * at + index) };
    return { ...save, name: `BESLES-${10_000 + index}`, files: [...save.files, padding] };
  });
}

/** The three jobs on a card of this size. Every add replaces the same save, so that rounds are alike. */
function jobsOn(megabytes) {
  const [path, changed] = [join(folder, `${megabytes}.ps2`), join(folder, `${megabytes}-changed.ps2`)];
  writeFileSync(path, addSaves(formatCard({ megabytes, time: TIME }), makeSaves()));
  copyFileSync(path, changed);
  return {
    ls: card('ls', path),
    export: card('export', path, '-o', join(folder, `out-${megabytes}`)),
    add: card('add', changed, extraSave, '--replace'),
    litter: [`${changed}.bak`, join(folder, `out-${megabytes}`)],
  };
}

async function time(jobs, rounds) {
  const tidy = () => {
    for (const path of jobs.litter) rmSync(path, { recursive: true, force: true });
  };
  return measure(
    { empty: emptyNode(), ls: node(jobs.ls), export: node(jobs.export), add: node(jobs.add), tidy },
    rounds,
  );
}

const small = await time(jobsOn(8), 30);
printRatio('8 MB card: ls with titles / empty Node', small.ls, small.empty, { atMost: 1.8 });
printRatio('8 MB card: export all / empty Node', small.export, small.empty, { atMost: 2.5 });
printRatio('8 MB card: add one save, with its backup / empty Node', small.add, small.empty, { atMost: 2.5 });

const largeJobs = jobsOn(128);
const large = await time(largeJobs, 5);
printRatio('128 MB card: ls with titles / empty Node', large.ls, large.empty);
printRatio('128 MB card: export all / empty Node', large.export, large.empty);
printRatio('128 MB card: add one save, with its backup / empty Node', large.add, large.empty);

const emptyPeak = peakMegabytes(['--eval', '']);
printRatio('128 MB card: peak memory of ls / empty Node', peakMegabytes(largeJobs.ls), emptyPeak, { unit: 'MB' });
printRatio('128 MB card: extra memory of add / the image', peakMegabytes(largeJobs.add) - emptyPeak, 132, {
  unit: 'MB',
});
