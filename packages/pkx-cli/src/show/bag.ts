import type { BagItem, NameList, Pouch } from '@pkx/core';
import { section, wrapList } from './facts';

const LINE_WIDTH = 96;

const describeItem = ({ id, count }: BagItem, items: NameList): string =>
  count === 1 ? items.name(id) : `${items.name(id)} x${count}`;

/** Items with their counts, on one line. */
export function describeItems(stacks: readonly BagItem[], items: NameList): string {
  return stacks.map((stack) => describeItem(stack, items)).join(', ');
}

/** Each pouch that has something in it. */
export function describeBag(bag: readonly Pouch[], items: NameList): string[] {
  const describePouch = (pouch: Pouch): string[] => {
    const entries = pouch.items.map((stack) => describeItem(stack, items));
    return section(pouch.label, wrapList(entries, LINE_WIDTH));
  };
  return section('Bag', bag.flatMap(describePouch));
}
