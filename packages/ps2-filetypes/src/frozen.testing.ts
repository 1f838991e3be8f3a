// What the PS2 samples in fixtures/frozen hold.

const at = (second: number) => ({ year: 2024, month: 10, day: 31, hour: 10, minute: 30, second });

function file(name: string, lines: number, second: number, mode = 0x8497) {
  const text = Array.from({ length: lines }, (_, index) => `line ${index}\n`).join('');
  return { name, mode, created: at(second), modified: at(second + 1), data: new TextEncoder().encode(text) };
}

const LOCKED = file('Locked.txt', 1, 6, 0x849f);

export const FROZEN_SAVE = {
  name: 'BASLUS-00000FROZEN',
  mode: 0x8427,
  created: at(0),
  modified: at(1),
  files: [file('slot:1', 300, 2), file('empty', 0, 4), LOCKED],
};

const NESTED = {
  ...FROZEN_SAVE,
  name: 'NESTED',
  files: [],
  folders: [{ ...FROZEN_SAVE, name: 'INNER', files: [LOCKED] }],
};

export const FROZEN_CARD_SAVES = [FROZEN_SAVE, NESTED];
