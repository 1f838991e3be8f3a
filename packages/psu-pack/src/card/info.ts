// `psu-pack info` of a card.

import type { Ps2Save } from '@ps2/filetypes';
import { toFinding, withDetails } from '@savekit/bytes';
import { markFailed, printJson, report } from '@savekit/cli-kit';
import { printListing, type StoredSave } from '@savekit/cli-kit/card';
import { describeSave } from '../info/describe-save';
import { openCardPath } from './open';

export { isCardPath } from './open';

function describeStored(path: string, stored: StoredSave<Ps2Save>): object {
  try {
    return describeSave(stored.read());
  } catch (error) {
    report(toFinding(error, path));
    markFailed();
    return { name: stored.name, damaged: true, files: [] };
  }
}

/** Prints a card's listing, or with `json` every file's size and hash. A save that cannot be read fails the command. */
export async function showCardInfo(path: string, { json }: { readonly json?: boolean }): Promise<void> {
  const card = await openCardPath(path);
  const listing = withDetails({ path }, () => card.list());
  if (!json) {
    printListing(path, listing);
    return;
  }
  printJson({ ...listing.json, saves: card.saves().map((stored) => describeStored(path, stored)) });
}
