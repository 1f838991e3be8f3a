// Opening a real MAX file from the command line, and how LZARI's time grows with size.

import { randomBytes } from 'node:crypto';
import { FILE_MODE, FOLDER_MODE, readMax, writeMax } from '../../packages/ps2-filetypes/dist/index.js';
import { commandOf, corpusPath, emptyNode, measure, node, printRatio, readCorpus } from './harness.mjs';

const SMALL = 400_000;
/** Linear growth would give 10. */
const GROWTH = { atMost: 12 };

function saveHolding(data) {
  const time = { year: 2004, month: 1, day: 1, hour: 0, minute: 0, second: 0 };
  const entry = { name: 'BENCH', created: time, modified: time };
  return { ...entry, mode: FOLDER_MODE, files: [{ ...entry, mode: FILE_MODE, data }] };
}

const CONTENTS = {
  zeros: (length) => new Uint8Array(length),
  'random bytes': (length) => randomBytes(length),
  // Two values give the match finder its longest chains.
  'random bits': (length) => randomBytes(length).map((byte) => byte & 1),
};

for (const [kind, make] of Object.entries(CONTENTS)) {
  const saves = [SMALL, SMALL * 10].map((length) => saveHolding(make(length)));
  const [small, large] = saves.map((save) => writeMax(save));
  const times = await measure(
    {
      packSmall: () => writeMax(saves[0]),
      packLarge: () => writeMax(saves[1]),
      unpackSmall: () => readMax(small),
      unpackLarge: () => readMax(large),
    },
    5,
  );
  printRatio(`LZARI packing ${kind}: 4 MB / 0.4 MB`, times.packLarge, times.packSmall, GROWTH);
  printRatio(`LZARI unpacking ${kind}: 4 MB / 0.4 MB`, times.unpackLarge, times.unpackSmall, GROWTH);
}

for (const name of ['rez.max', 'max-payne.max', 'final-fantasy-12.max']) {
  const real = readCorpus(`ps2/archives/${name}`);
  const ours = writeMax(readMax(real));
  printRatio(`size of our MAX / ${name}`, ours.length / 1024, real.length / 1024, { atMost: 1.05, unit: 'KB' });
}

const { info, empty } = await measure({
  info: node([commandOf('psu-pack'), 'info', corpusPath('ps2/archives/max-payne.max')]),
  empty: emptyNode(),
});
printRatio('psu-pack info max-payne.max / empty Node', info, empty, { atMost: 2.2 });
