import {
  addSaves,
  type CardSource,
  checkCard,
  type Encoding,
  type GcSave,
  listCard,
  openCard,
  readCard,
  readSaves,
  removeSaves,
  repairCard,
  saveId,
} from '@gcn/memcard';
import { equalBytes, withDetails } from '@savekit/bytes';
import { editInPlace, plural, warn } from '@savekit/cli-kit';
import type { Change, ChangeFlags, StoredSave } from '@savekit/cli-kit/card';
import { keepRemains } from './remains';
import { type Listing, readCardFile, type Source, storedSave, tableOf, withCardSource } from './source';

function listImage(source: CardSource): Listing {
  const card = listCard(source);
  const space = `${card.availableBlocks} of ${card.blocks} blocks free`;
  const region = card.encoding === 'shift-jis' ? ', Japanese' : '';
  return {
    ...tableOf(card.saves),
    summary: `${plural(card.saves.length, 'save')}, ${space}${region}`,
    json: { kind: 'card', ...card },
    findings: card.findings,
  };
}

function storedSaves(image: Uint8Array): StoredSave<GcSave>[] {
  const card = openCard(image);
  // By position, not by id: a damaged card can list two saves of one name.
  const readable = readSaves(image).saves;
  return card.list().saves.map((summary) => {
    const save = summary.damaged ? undefined : readable.shift();
    return storedSave(summary, () => save ?? card.readSave(summary.id));
  });
}

/** Warns of each save whose game will not use a card of this encoding. */
export function warnOfRegions(path: string, encoding: Encoding, saves: readonly GcSave[]): void {
  for (const save of saves.filter((other) => other.encoding !== encoding && /[JEP]$/.test(other.gameCode))) {
    const clash = encoding === 'shift-jis' ? 'western, but the card is Japanese' : 'Japanese, but the card is western';
    warn(`"${saveId(save)}" is ${clash}, so its game will ask to format the card`, {
      path,
      hint: `put it on a card made with --encoding ${save.encoding}`,
    });
  }
}

/** A card image. Listing it reads only a few blocks; anything else loads it, once. */
export function imageSource(path: string): Source {
  let loaded: Uint8Array | undefined;
  const image = (): Uint8Array => {
    loaded ??= readCardFile(path);
    return loaded;
  };
  const rewrite = (edited: Uint8Array, { backup }: ChangeFlags): Change => {
    if (equalBytes(edited, image())) return { backups: [] };
    const kept = editInPlace(path, edited, { original: image(), backup, verify: readCard });
    return { backups: kept ? [kept] : [] };
  };
  return {
    image,
    list: () => withDetails({ path }, () => withCardSource(path, listImage)),
    saves: () => withDetails({ path }, () => storedSaves(image())),
    add(saves, flags) {
      const change = rewrite(addSaves(image(), saves, flags), flags);
      warnOfRegions(path, listCard(image()).encoding, saves);
      return change;
    },
    remove: (ids, flags) => rewrite(removeSaves(image(), ids), flags),
    check: () => checkCard(image()),
    repair(flags) {
      const result = repairCard(image());
      const lost = keepRemains(path, result);
      return { ...rewrite(result.bytes, flags), mended: result.mended, lost };
    },
  };
}
