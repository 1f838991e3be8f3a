// Wonder cards made from nothing, for tests that must run without the corpus.

import { concatBytes } from '@savekit/bytes';
import { PCD, PGT } from './pcd';
import { PGF } from './pgf';
import { FULL_HEADER, WC6 } from './wc6';
import { WC8 } from './wc8';

const itemList = (id, count) => [{ id, count }, ...Array(5).fill({ id: 0, count: 0 })];

/** An undated card of any format that gives one of `item`. */
export function itemCard(format, { cardId = 77, item = 4, title = 'A gift' } = {}) {
  if (format === 'wc8') return WC8.create({ cardId, type: 2, items: itemList(item, 1) });
  if (format === 'pgt') return PGT.create({ type: 3, value: item });
  if (format === 'pcd' || format === 'wc4') {
    const card = PCD.create({ cardId, title });
    card.set(itemCard('pgt', { item }));
    return card;
  }
  if (format === 'pgf') return PGF.create({ cardId, title, type: 2, item });
  if (format === 'wc5full')
    return concatBytes([itemCard('pgf', { cardId, item, title }), new Uint8Array(516).fill(0xff)]);
  if (format.endsWith('full')) {
    const header = FULL_HEADER.create({ gen6Filler: format === 'wc6full' ? 0x46 : 0 });
    return concatBytes([header, itemCard(format.slice(0, 3), { cardId, item, title })]);
  }
  const contents = format === 'wc6' ? { items: itemList(item, 0), gen6ItemCount: 1 } : { items: itemList(item, 1) };
  return WC6.create({ cardId, title: format === 'wb7' ? 'dummy' : title, type: 1, ...contents });
}
