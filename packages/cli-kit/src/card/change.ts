import { withDetails } from '@savekit/bytes';
import { plural } from '../output/table';
import { inform, print } from '../output/terminal';
import { pickSaves } from './pick';
import type { CardSystem, Change, ChangeFlags } from './system';

/** Says where a change kept what it replaced. */
export function reportBackups({ backups }: Change): void {
  for (const backup of backups) inform(`Kept a backup at ${backup}`);
}

/** `add`. Every save is loaded before the card is touched, so one bad save changes nothing. */
export async function addSaves<Save, Flags>(
  system: CardSystem<Save, Flags>,
  path: string,
  sources: readonly string[],
  flags: Flags & ChangeFlags,
): Promise<void> {
  const card = await system.open(path, flags);
  const saves: Save[] = [];
  for (const source of sources) saves.push(...(await system.loadSaves(source)));
  if (saves.length > 0) reportBackups(withDetails({ path }, () => card.add(saves, flags)));
  // With nothing to add, the arguments may be the wrong way round; listing fails unless this is a card.
  else withDetails({ path }, () => card.list());
  print(`Added ${plural(saves.length, 'save')} to ${path}`);
}

/** `rm`. One unknown name removes nothing. */
export async function removeSaves<Save, Flags>(
  system: CardSystem<Save, Flags>,
  path: string,
  typed: readonly string[],
  flags: Flags & ChangeFlags,
): Promise<void> {
  const card = await system.open(path, flags);
  const names = withDetails({ path }, () => pickSaves(card.saves(), typed)).map(({ name }) => name);
  reportBackups(withDetails({ path }, () => card.remove(names, flags)));
  print(`Removed ${plural(names.length, 'save')} from ${path}`);
}
