import { writePsu } from '@ps2/filetypes';
import { runExamples } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { makeFile, makeSave } from './cards.testing';

test("the README's examples run", () => {
  const psu = writePsu({ ...makeSave('GAME', []), files: [makeFile('progress', 3000)] });
  expect(runExamples('packages/ps2-memcard/README.md', { 'game.psu': psu })).toEqual([
    'GAME 5 KB\n7994 KB free\n',
    "[ 'progress', 'progress.old' ]\n[]\n",
  ]);
});
