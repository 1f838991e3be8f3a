import { toFinding, withDetails } from '@savekit/bytes';
import { formatTable } from '../output/table';
import { inform, print, printJson } from '../output/terminal';
import type { CardListing, CardSystem } from './system';
import { warnOfFindings } from './warn';

/** The flags of `ls`. */
export interface ListFlags {
  readonly json?: boolean;
}

/** Prints a card's table of saves and its summary, and warns of what is wrong with it. */
export function printListing(path: string, listing: CardListing, { json }: ListFlags = {}): void {
  const table = listing.rows.length > 1 ? formatTable(listing.rows, listing.rightAligned) : [];
  if (json) printJson(listing.json);
  else print(...table, listing.summary);
  warnOfFindings(path, listing.findings);
}

async function listingOf<Save, Flags>(system: CardSystem<Save, Flags>, path: string, flags: Flags) {
  const card = await system.open(path, flags);
  return withDetails({ path }, () => card.list());
}

/** `ls CARD`. */
export async function listSaves<Save, Flags>(
  system: CardSystem<Save, Flags>,
  path: string,
  flags: Flags & ListFlags,
): Promise<void> {
  printListing(path, await listingOf(system, path, flags), flags);
}

/** `ls` alone: a line for each of the emulator's cards. One that cannot be read shows why. */
export async function listCards<Save, Flags>(system: CardSystem<Save, Flags>, flags: Flags & ListFlags): Promise<void> {
  const { cards, searched } = await system.findCards(flags);
  const found = [];
  for (const path of cards) {
    try {
      const { summary, json } = await listingOf(system, path, flags);
      found.push({ path, summary, json });
    } catch (error) {
      const { code, message } = toFinding(error);
      found.push({ path, summary: message, json: { error: { code, message } } });
    }
  }
  if (flags.json) printJson({ cards: found.map(({ path, json }) => ({ path, ...json })) });
  else print(...formatTable(found.map(({ path, summary }) => [path, summary])));
  if (found.length > 0) return;
  inform(`No ${system.emulator} cards were found. Give the path of a card, or put one in:`);
  for (const folder of searched) inform(`  ${folder}`);
}
