// gc-card on the 1019-block card, an 8 MB image with ten saves, against an empty Node process.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandOf, emptyNode, measure, node, printRatio, readCorpus, scratch } from './harness.mjs';

const folder = scratch();
const card = join(folder, 'card.raw');
writeFileSync(card, readCorpus('gamecube/card-1019-resized.raw.gz'));
const gcCard = (...args) => node([commandOf('gcn-cli'), ...args]);

const times = await measure({
  empty: emptyNode(),
  list: gcCard('ls', card),
  info: gcCard('info', card, '--json'),
  exportAll: gcCard('export', card, '-o', join(folder, 'out'), '--force'),
});
printRatio('gc-card ls, 1019 blocks / empty Node', times.list, times.empty, { atMost: 1.8 });
printRatio('gc-card info --json, with hashes / empty Node', times.info, times.empty);
printRatio('gc-card export, all saves / empty Node', times.exportAll, times.empty);
