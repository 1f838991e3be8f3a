// A second opinion: PKHeX opens every corpus save after we have edited it.

import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { corpusPath, hasCorpus, scratchFolder } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { realSave, SAVES } from './corpus.testing';
import { stranger } from './filled.testing';
import { editSave, readSave } from './index';

/** PKHeX opens neither a half-size nor a padded dump, so those are brought to the chip's size for it. */
const CHIP_SIZES = { 'rs-ruby-64k.sav': 0x20000, 'dp-diamond-1mib.sav': 0x80000 };
/** In these, before any edit, PKHeX rewrites so many bytes of sectors that are not part of the save. */
const REWRITTEN_ANYWAY = { 'e-emerald.sav': 2, 'frlg-leafgreen.sav': 4 };
const CANNOT_WRITE = ['sm', 'usum', 'bdsp'];

function edited(name) {
  const bytes = editSave(realSave(name), (draft) => {
    const isJapaneseGen3 = draft.generation === 3 && draft.getTrainer().language === 1;
    draft.setTrainer({ name: isJapaneseGen3 ? 'アキラ' : 'Robin', money: 54_321, hours: 77, minutes: 8, seconds: 9 });
    draft.setPartySlot(0, stranger(draft.format, 133, { level: 41, nickname: 'Fen' }));
    if (draft.getPartyCount() > 2) draft.clearPartySlot(1);
    draft.setBoxSlot(0, 0, stranger(draft.format, 25, { level: 55, shiny: true }), { trade: true });
    draft.movePokemon({ box: 0, slot: 0 }, { box: 1, slot: 7 });
  });
  const file = new Uint8Array(CHIP_SIZES[name] ?? bytes.length).fill(0xff);
  file.set(bytes.subarray(0, file.length));
  return file;
}

test.skipIf(!hasCorpus)('PKHeX reads our edits back, and finds nothing more to reseal', () => {
  const files = Object.fromEntries(SAVES.map(({ name }) => [name, edited(name)]));
  const output = execFileSync(process.execPath, [corpusPath('../tools/ask-pkhex.mjs'), ...Object.keys(files)], {
    cwd: scratchFolder(files),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const answers = output.trim().split('\n');
  expect(answers).toHaveLength(SAVES.length);

  for (const answer of answers.map((line) => JSON.parse(line))) {
    const name = basename(answer.file);
    const { game, generation, trainer, party, boxes } = readSave(files[name]);
    const played = { playedHours: 77, playedMinutes: 8, playedSeconds: 9 };
    expect(answer.trainer, name).toMatchObject({ ot: trainer.name, money: 54_321, ...played });
    if (generation > 3) expect(answer.trainer.language, name).toBe(trainer.language);
    expect(answer.party, name).toMatchObject(party.map(({ species, level, pid }) => ({ species, level, pid })));
    expect(answer.boxes, name).toMatchObject(
      boxes.map(({ box, slot, species, shiny }) => ({ box, slot, species, isShiny: shiny })),
    );
    expect(boxes.some(({ level, otName }) => level === 55 && otName === 'Alex')).toBe(true);
    if (!CANNOT_WRITE.includes(game)) expect(answer.resealDiffers, name).toBe(REWRITTEN_ANYWAY[name] ?? 0);
  }
});
