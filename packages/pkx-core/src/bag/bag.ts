import { assertInteger, readU32, SavekitError } from '@savekit/bytes';
import { blockOf, type Container } from '../save/container';
import { GAMES } from '../save/games';
import { BAGS, SATCHEL } from './games';
import type { BagItem, BagLayout, Pouch, PouchLayout, PouchLimits, PouchName } from './pouch';
import { expandRanges } from './ranges';

/** A pouch of one save, with its bytes at hand. */
interface OpenPouch {
  readonly layout: PouchLayout;
  readonly bag: BagLayout;
  read(): BagItem[];
  write(items: readonly BagItem[]): void;
}

function sizedFor(save: Container, pouch: PouchLayout): PouchLayout {
  const bought = pouch.name === 'satchel' && save.findBlock(SATCHEL.boughtSlotsBlock);
  return bought ? { ...pouch, capacity: Math.min(pouch.capacity, SATCHEL.firstSlots + readU32(bought, 0)) } : pouch;
}

/** A pouch whose block a damaged save has lost is left out, so that it does not hide the rest. */
function openPouches(save: Container): OpenPouch[] {
  const bag = BAGS[save.game];
  if (!bag) return [];
  const present = bag.pouches.filter((row) => save.findBlock(row.block ?? bag.block));
  return present.map((row) => {
    const layout = sizedFor(save, row);
    const bytes = (): Uint8Array => blockOf(save, layout.block ?? bag.block).subarray(bag.offset + layout.offset);
    return {
      layout,
      bag,
      read: () => bag.packing.read(bytes(), layout, save),
      write: (items) => bag.packing.write(bytes(), layout, save, items),
    };
  });
}

function pouchNamed(save: Container, name: PouchName): OpenPouch {
  const pouches = openPouches(save);
  const pouch = pouches.find(({ layout }) => layout.name === name);
  if (pouch) return pouch;
  const names = pouches.map(({ layout }) => layout.name).join(', ');
  throw new SavekitError('not-found', `this game has no pouch ${JSON.stringify(name)}`, {
    hint: names ? `its pouches are ${names}` : 'it has no bag',
  });
}

function acceptedItems(save: Container, { layout }: OpenPouch): number[] {
  const lastItem = GAMES.find(({ game }) => game === save.game)?.revisionLimits?.[save.revision ?? '']?.item;
  return expandRanges(layout.accepts).filter((id) => lastItem === undefined || id <= lastItem);
}

function misplacedItem(save: Container, id: number, name?: PouchName): SavekitError {
  const home = openPouches(save).find((pouch) => acceptedItems(save, pouch).includes(id));
  if (home) {
    return new SavekitError('wrong-pouch', `item ${id} does not belong in the ${name} pouch`, {
      hint: `put it in ${home.layout.name}`,
    });
  }
  return new SavekitError('item-unavailable', `this game's bag has no place for item ${id}`, {
    hint: 'the item needs a later game or update, or the number is wrong (Gen 3 has its own)',
  });
}

/** The pouch that an item belongs in. The few that may go in two stay where the player has them. */
function pouchFor(save: Container, id: number): OpenPouch {
  const carried = openPouches(save).filter(({ layout }) => layout.name !== 'pc' && layout.name !== 'storage');
  const pouch =
    carried.find((candidate) => candidate.read().some((item) => item.id === id)) ??
    carried.find((candidate) => acceptedItems(save, candidate).includes(id));
  if (!pouch) throw misplacedItem(save, id);
  return pouch;
}

function largestStack({ bag, layout }: OpenPouch, id: number): number {
  return bag.singles && expandRanges(bag.singles).includes(id) ? 1 : layout.maxCount;
}

function stacksOf(items: readonly BagItem[], id: number): BagItem[] {
  return items.filter((item) => item.id === id);
}

/** Real saves break their games' rules, so what the pouch already holds always passes. */
function assertStorable(save: Container, pouch: OpenPouch, items: readonly BagItem[], before: BagItem[]): void {
  const { name, capacity } = pouch.layout;
  if (items.length > capacity) {
    throw new SavekitError('pouch-full', `the ${name} pouch holds ${capacity} stacks, not ${items.length}`, {
      hint: 'remove an item from it first',
    });
  }
  const accepted = new Set(acceptedItems(save, pouch));
  for (const { id, count } of items) {
    const held = stacksOf(before, id);
    if (held.length === 0 && !accepted.has(id)) throw misplacedItem(save, id, name);
    if (!held.some((stack) => stack.count === count)) {
      assertInteger(`the count of item ${id}`, count, 1, largestStack(pouch, id));
    }
    if (!pouch.bag.splitsStacks && stacksOf(items, id).length > Math.max(1, held.length)) {
      throw new SavekitError('duplicate-item', `item ${id} is listed twice in the ${name} pouch`, {
        hint: 'this game keeps one stack of each item; add the counts together',
      });
    }
  }
}

function store(save: Container, pouch: OpenPouch, items: readonly BagItem[]): void {
  const before = pouch.read();
  const isUnchanged =
    items.length === before.length &&
    items.every(({ id, count }, at) => id === before[at].id && count === before[at].count);
  if (isUnchanged) return;
  assertStorable(save, pouch, items, before);
  pouch.write(items);
}

/** The pouch's items with a new stack where the game would put it. */
function withNewStack(pouch: OpenPouch, stack: BagItem): BagItem[] {
  const items = pouch.read();
  const firstHigher = pouch.layout.sorted ? items.findIndex(({ id }) => id > stack.id) : -1;
  items.splice(firstHigher < 0 ? items.length : firstHigher, 0, stack);
  return items;
}

function limitsOf({ layout: { name, label, capacity, maxCount } }: OpenPouch): PouchLimits {
  return { name, label, capacity, maxCount };
}

/** The name and size of each pouch of a save. */
export function pouchLimits(save: Container): PouchLimits[] {
  return openPouches(save).map(limitsOf);
}

/** Each pouch of a save with its items. Items that have run out are left out. */
export function readBag(save: Container): Pouch[] {
  return openPouches(save).map((pouch) => ({ ...limitsOf(pouch), items: pouch.read() }));
}

/** Replaces the contents of a pouch. Items that stay keep their new and favourite marks. */
export function writePouch(save: Container, name: PouchName, items: readonly BagItem[]): void {
  store(save, pouchNamed(save, name), items);
}

/** Leaves exactly `count` of an item in its own pouch, or in the one named. A count of 0 removes it. */
export function setItemCount(save: Container, id: number, count: number, name?: PouchName): void {
  const pouch = name === undefined ? pouchFor(save, id) : pouchNamed(save, name);
  const items = pouch.read();
  const first = items.findIndex((item) => item.id === id);
  const others = items.filter((item) => item.id !== id);
  if (count === 0) store(save, pouch, others);
  else if (first < 0) store(save, pouch, withNewStack(pouch, { id, count }));
  else store(save, pouch, [...others.slice(0, first), { id, count }, ...others.slice(first)]);
}

/** Adds up to `count` of an item to its stack, which stops at the game's limit. Returns how many were added. */
export function addItem(save: Container, id: number, count: number): number {
  assertInteger(`the count of item ${id}`, count, 1, Number.MAX_SAFE_INTEGER);
  const pouch = pouchFor(save, id);
  const items = pouch.read();
  const last = items.map((item) => item.id).lastIndexOf(id);
  const held = last < 0 ? 0 : items[last].count;
  const added = Math.max(0, Math.min(count, largestStack(pouch, id) - held));
  const stack = { id, count: held + added };
  store(save, pouch, last < 0 ? withNewStack(pouch, stack) : items.map((item, at) => (at === last ? stack : item)));
  return added;
}
