import { detectCard } from '@gcn/memcard';
import { SavekitError } from '@savekit/bytes';
import { attempt, type Outcome } from '../controls/tasks';
import type { OpenFile } from '../session/session';
import { GAMECUBE } from './gamecube';
import type { Contents, Listed, Platform } from './platform';
import { PS2 } from './ps2';

/** The consoles whose cards open here. */
export const PLATFORMS: readonly Platform[] = [PS2, GAMECUBE];

/** A name reaches only the first save that has it, so a second one must not be offered. A finding tells of it. */
function isFirstOfItsName({ id }: Listed, index: number, saves: readonly Listed[]): boolean {
  return saves.findIndex((save) => save.id === id) === index;
}

/** Opens a card or an archive of either console, told by content. */
export function openContents(bytes: Uint8Array): Contents {
  // A GameCube card that has lost its header can pass for an unformatted PS2 card of the same size.
  const contents = detectCard(bytes) === 'gamecube' ? GAMECUBE.open(bytes) : (PS2.open(bytes) ?? GAMECUBE.open(bytes));
  if (contents) return { ...contents, saves: contents.saves.filter(isFirstOfItsName) };
  throw new SavekitError('unknown-format', 'this is not a PS2 or GameCube memory card or save', {
    hint: 'if it is in a ZIP or another compressed file, unpack it first',
  });
}

const opened = new WeakMap<Uint8Array, Outcome<Contents>>();

/** What a file holds now. Each version of its bytes is read once, so undo and redo read nothing. */
export function contentsOf(file: OpenFile): Outcome<Contents> {
  const bytes = file.bytes.value;
  const outcome = opened.get(bytes) ?? attempt(() => openContents(bytes));
  opened.set(bytes, outcome);
  return outcome;
}

/** Whether a check found an error, after which only a repair may change the card. */
export function isDamaged({ findings }: Contents): boolean {
  return findings.some(({ severity }) => severity === 'error');
}

/** Whether saves can be added and deleted: it is a card, and sound. */
export function isEditable(contents: Contents): boolean {
  return contents.space !== undefined && !isDamaged(contents);
}

/** The console of a card that needs repair. One that has lost its superblock or its tables does not even open. */
export function platformToRepair(file: OpenFile): Platform | undefined {
  const { value, error } = contentsOf(file);
  if (value) return isDamaged(value) ? value.platform : undefined;
  if (detectCard(file.bytes.value) === 'gamecube') return GAMECUBE;
  return error instanceof SavekitError && error.code === 'bad-superblock' ? PS2 : undefined;
}
