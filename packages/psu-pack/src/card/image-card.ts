import { type Ps2Save, sizeOnCard } from '@ps2/filetypes';
import {
  addSaves,
  type CardInfo,
  type CardSource,
  checkCard,
  listCard,
  openCard,
  readDeletedSaves,
  removeSaves,
  repairCard,
} from '@ps2/memcard';
import { type Finding, SavekitError } from '@savekit/bytes';
import { editInPlace, failsCheck, readInput, warn } from '@savekit/cli-kit';
import type { Card, CardListing, Change, ChangeFlags, Repair, StoredSave } from '@savekit/cli-kit/card';
import { titleIn } from '@savekit/ps2-internal';
import { ImageFile, MAX_IMAGE_BYTES } from './image-file';
import { type CardFacts, listingOf } from './listing';
import { keepRemains } from './remains';

function factsOfImage({ megabytes, ecc, freeBytes, availableBytes, capacityBytes }: CardInfo): CardFacts {
  return { kind: 'card', megabytes, ecc, freeBytes, availableBytes, capacityBytes };
}

/** The data was checked against its ECC before the change, so only the folders and the FAT are checked again. */
function assertSound(image: Uint8Array): void {
  const { findings } = openCard(image);
  if (!failsCheck(findings)) return;
  throw new SavekitError(
    'bad-result',
    `the changed card fails its check (${findings[0].message}), so it was not used`,
    {
      hint: 'this is a bug in Savekit; please report it',
    },
  );
}

/** Replaces an image on disk with a changed copy, once that has been read back and checked. */
export function changeImage(path: string, { backup }: ChangeFlags, change: (image: Uint8Array) => Uint8Array): Change {
  const original = readInput(path, MAX_IMAGE_BYTES);
  const kept = editInPlace(path, change(original), { original, backup, verify: assertSound });
  return { backups: kept ? [kept] : [] };
}

function repairImage(path: string, flags: ChangeFlags): Repair {
  let report: Omit<Repair, 'backups'> = { mended: [], lost: [] };
  const change = changeImage(path, flags, (original) => {
    const result = repairCard(original);
    report = { mended: result.mended, lost: keepRemains(path, result) };
    return result.bytes;
  });
  return { ...change, ...report };
}

function listLive(image: CardSource): CardListing {
  const listing = listCard(image);
  const shown = listingOf(factsOfImage(listing), listing.saves, listing.findings);
  if (listing.files.length === 0) return shown;
  const files = listing.files.map(({ name, size }) => ({ name, size }));
  const summary = `${shown.summary}; outside any save: ${files.map(({ name }) => name).join(', ')}`;
  return { ...shown, summary, json: { ...shown.json, files } };
}

function listDeleted(image: CardSource): CardListing {
  const saves = readDeletedSaves(image).map((save) => {
    const iconSys = save.files.find(({ name }) => name === 'icon.sys');
    return { ...save, title: titleIn(iconSys?.data), size: sizeOnCard(save), damaged: false };
  });
  return listingOf(factsOfImage(listCard(image)), saves, [], 'recoverable save');
}

/** Warns of damage to a card as a whole, after which whoever takes all its saves may not be getting them all. */
export function warnOfHiddenSaves(path: string, findings: readonly Finding[]): void {
  const error = findings.find((finding) => finding.severity === 'error' && finding.path === '');
  if (!error) return;
  warn(`the card is damaged, so saves may be missing (${error.message})`, { path, hint: 'check it with --repair' });
}

function liveSaves(path: string, image: CardSource): StoredSave<Ps2Save>[] {
  const card = openCard(image);
  warnOfHiddenSaves(path, card.findings);
  const seen = new Set<string>();
  return card.names.map((name) => {
    const read = seen.has(name) ? refuseTwin : () => card.readSave(name);
    seen.add(name);
    return { name, read };
  });
}

function refuseTwin(): never {
  throw new SavekitError('duplicate-name', 'an earlier save has the same name', {
    hint: 'check the card with --repair, which renames it',
  });
}

function deletedSaves(image: CardSource): StoredSave<Ps2Save>[] {
  return readDeletedSaves(image).map((save) => ({ name: save.name, read: () => save }));
}

/** An image on disk. With `deleted`, it lists and gives the deleted saves that can be recovered. */
export function openImageCard(path: string, deleted = false): Card<Ps2Save> {
  const file = new ImageFile(path);
  const closed = (): string => {
    file.close();
    return path;
  };
  return {
    list: () => (deleted ? listDeleted(file) : listLive(file)),
    saves: () => (deleted ? deletedSaves(file) : liveSaves(path, file)),
    check: () => checkCard(file),
    add: (saves, flags) => changeImage(closed(), flags, (image) => addSaves(image, saves, flags)),
    remove: (names, flags) => changeImage(closed(), flags, (image) => removeSaves(image, names)),
    repair: (flags) => repairImage(closed(), flags),
  };
}
