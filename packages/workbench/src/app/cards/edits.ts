import { type Finding, SavekitError, withDetails } from '@savekit/bytes';
import { confirm } from '../controls/dialog';
import { announce } from '../controls/status';
import { sentence } from '../controls/wording';
import { nameOf } from '../files/files';
import { type PickedFile, readPicked } from '../files/transfer';
import type { OpenFile, Session } from '../session/session';
import { contentsOf, isDamaged, openContents } from './contents';
import type { Contents, Listed, Platform } from './platform';

/** A save, with the console that it belongs to. */
export interface Cargo {
  readonly platform: Platform;
  readonly save: Listed;
}

function editableContents(file: OpenFile): Contents {
  const { value: contents, error } = contentsOf(file);
  if (!contents) throw error;
  if (!contents.space) {
    throw new SavekitError('wrong-kind', 'this file holds just one save', { hint: 'open a card beside it' });
  }
  if (isDamaged(contents)) {
    throw new SavekitError('damaged-card', 'the card is damaged, so it was not changed', { hint: 'repair it first' });
  }
  return contents;
}

function describe(saves: readonly Listed[]): string {
  return saves.length === 1 ? saves[0].title : `${saves.length} saves`;
}

function assertSameConsole({ platform, save }: Cargo, card: Contents): void {
  if (platform === card.platform) return;
  const message = `"${save.title}" is a ${platform.name} save, and this is a ${card.platform.name} card`;
  throw new SavekitError('wrong-platform', message, { hint: `put it on a ${platform.name} card` });
}

/** Adds all the saves or none, as one step. It asks before replacing any. */
export async function addToCard(session: Session, file: OpenFile, cargo: readonly Cargo[]): Promise<void> {
  const card = editableContents(file);
  for (const item of cargo) assertSameConsole(item, card);
  const saves = cargo.map(({ save }) => save);
  if (saves.length === 0) throw new SavekitError('no-saves', 'there are no saves in that');
  const twins = card.saves.filter(({ id }) => saves.some((save) => save.id === id));
  const question = `${nameOf(file.path)} already has ${twins.map(({ id }) => id).join(', ')}.`;
  if (twins.length > 0 && !(await confirm(`Replace ${describe(twins)}?`, question, 'Replace'))) return;
  const whole = saves.map((save) => save.read());
  session.commit(`adding ${describe(saves)}`, [[file, card.platform.add(file.bytes.value, whole)]]);
  announce(`Added ${describe(saves)} to ${nameOf(file.path)}.`);
}

/** Adds the saves in archives, or on other cards. */
export async function importFiles(session: Session, file: OpenFile, picked: readonly PickedFile[]): Promise<void> {
  const cargo: Cargo[] = [];
  for (const { path, file: source } of picked) {
    const bytes = await readPicked(source);
    const contents = withDetails({ path }, () => openContents(bytes));
    if (isDamaged(contents)) {
      const hint = 'open it beside this card, and copy the saves that are sound';
      throw new SavekitError('damaged-card', 'the card is damaged', { path, hint });
    }
    cargo.push(...contents.saves.map((save) => ({ platform: contents.platform, save })));
  }
  await addToCard(session, file, cargo);
}

/** Takes a save off its card. */
export function deleteSave(session: Session, file: OpenFile, { id, title }: Listed): void {
  session.commit(`deleting ${title}`, [[file, editableContents(file).platform.remove(file.bytes.value, id)]]);
  announce(`Deleted ${title}. Undo brings it back.`);
}

function describeLoss({ path, message, hint }: Finding): string {
  return sentence([path && `${path}: `, message, hint && `; ${hint}`].filter(Boolean).join(''));
}

/** Mends a card, as one step. It asks first if anything would be lost or left in doubt. */
export async function repairCard(session: Session, file: OpenFile, platform: Platform): Promise<void> {
  const before = file.bytes.value;
  const { bytes, lost } = platform.repair(before);
  const losses = lost.map(describeLoss).join('\n\n');
  if (lost.length > 0 && !(await confirm('Keep this imperfect repair?', losses, 'Repair'))) return;
  file.assertStill(before);
  session.commit('the repair', [[file, bytes]]);
  announce(`Repaired ${nameOf(file.path)}. Look through it, then save.`);
}
