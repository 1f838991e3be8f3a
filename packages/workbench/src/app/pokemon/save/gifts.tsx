import type { BagItem, Gift, GiftReceipt, NameList, Names } from '@pkx/core';
import { withDetails } from '@savekit/bytes';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DropZone } from '../../controls/drop-zone';
import type { PickedFile } from '../../files/transfer';
import { readAll } from '../../files/transfer';
import { useNames } from '../names';
import { describePlace } from '../storage/storage';
import type { PageProps } from './page';

function listItems(items: readonly BagItem[], names: NameList): string {
  return items.map(({ id, count }) => `${names.name(id)}\u00a0×\u00a0${count}`).join(', ');
}

function describeGift(gift: Gift, names: Names): string {
  const { type, species = 0, level, isEgg, items = [] } = gift;
  if (type === 'item') return listItems(items, names.items(gift.generation));
  if (type === 'battlePoints') return `${gift.battlePoints} Battle Points`;
  if (type === 'other') return gift.description ?? '';
  if (isEgg) return `${names.species.name(species)} egg`;
  return `${names.species.name(species)}, ${level ? `level ${level}` : 'at a random level'}`;
}

function describeReceipt(receipt: GiftReceipt, items: NameList): string {
  switch (receipt.delivered) {
    case 'card':
      return 'stored. Collect it from the delivery person in the game.';
    case 'pokemon':
      return `its Pokémon is in ${describePlace(receipt).toLowerCase()}.`;
    case 'items': {
      const lost = receipt.leftOver.length > 0 ? ` No room for ${listItems(receipt.leftOver, items)}.` : '';
      return `${listItems(receipt.items, items)} went to the bag.${lost}`;
    }
    case 'battlePoints': {
      const lost = receipt.leftOver > 0 ? ` No room for ${receipt.leftOver}.` : '';
      return `${receipt.battlePoints} Battle Points were added.${lost}`;
    }
  }
}

/** A wonder card. `collected` is known only for one in a save. */
export function GiftCard({ gift }: { readonly gift: Gift & { readonly collected?: boolean } }): JSX.Element {
  const { cardId, format, title, collected } = gift;
  return (
    <article class="panel gift">
      <div class="row spread">
        <small class="muted">{`${format.toUpperCase()}${cardId === undefined ? '' : ` · No. ${cardId}`}`}</small>
        {collected !== undefined && (
          <span class={`badge ${collected ? '' : 'good'}`}>{collected ? 'Collected' : 'Waiting'}</span>
        )}
      </div>
      <h2>{title || 'Mystery Gift'}</h2>
      <p>{describeGift(gift, useNames())}</p>
    </article>
  );
}

/** The wonder cards in a save, and a place to add more. */
export function GiftsPage({ save, commit }: PageProps): JSX.Element {
  const items = useNames().items(save.group);
  const [receipts, setReceipts] = useState<readonly string[]>([]);
  const { reader } = save;
  const gifts = reader.getGifts();

  async function add(picked: PickedFile[]): Promise<void> {
    setReceipts([]);
    const cards = await readAll(picked);
    const lines: string[] = [];
    commit('the wonder card', (draft) => {
      for (const { name, data } of cards) {
        const receipt = withDetails({ path: name }, () => draft.addGift(data, { fileName: name, random: Math.random }));
        lines.push(`${name}: ${describeReceipt(receipt, items)}`);
      }
    });
    setReceipts(lines);
  }

  return (
    <>
      <DropZone pick={['files']} onFiles={add}>
        Drop wonder cards for {reader.title} here.{' '}
        {reader.limits.giftSlots > 0
          ? `It has ${gifts.length}, and keeps up to ${reader.limits.giftSlots}.`
          : 'It keeps no cards, so a gift goes straight to the boxes or the bag.'}
      </DropZone>
      {receipts.length > 0 && (
        <div class="notice good" role="status">
          {receipts.map((line, index) => (
            <p key={index}>{line}</p>
          ))}
        </div>
      )}
      <div class="gifts">
        {gifts.map((gift) => (
          <GiftCard key={gift.slot} gift={gift} />
        ))}
      </div>
    </>
  );
}
