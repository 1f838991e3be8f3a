import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeSave } from '@gcn/memcard';
import { runCommandExamples, scratchFolder } from '@savekit/test-kit';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { cardWith, makeSave } from './commands.testing';

test("the README's commands work, one after another", () => {
  const cwd = scratchFolder({
    'dolphin/GC/MemoryCardA.USA.raw': cardWith(),
    'MemoryCardA.USA.raw': cardWith(),
    'zelda.gci': writeSave(makeSave('zelda', 1, { imageOffset: 0, bannerFlags: 2 })),
    'soulcalibur.sav': writeSave(makeSave('soulcalibur'), 'sav'),
  });
  runCommandExamples('packages/gcn-cli/README.md', 'gc-card', {
    cwd,
    env: { DOLPHIN_EMU_USERPATH: join(cwd, 'dolphin') },
  });
  expect(PNG.sync.read(readFileSync(join(cwd, 'banner.png'))).width).toBe(96);
});
