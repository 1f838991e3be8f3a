import type { Finding } from '@savekit/bytes';
import { readBag } from '../bag/bag';
import type { BagItem, PouchName } from '../bag/pouch';
import { findingsOf } from './check';
import { identityOf, type SaveIdentity } from './reader';
import { openSession } from './session';
import { type BoxedPokemon, type PartyPokemon, readContents } from './storage/contents';
import { readTrainer, type Trainer } from './trainer';

/** What is in a save, as plain data. */
export interface Save extends SaveIdentity {
  readonly kind: 'save';
  readonly trainer: Trainer;
  readonly party: PartyPokemon[];
  readonly boxCount: number;
  readonly slotsPerBox: number;
  /** A name is empty where the game shows its default. */
  readonly boxNames: string[];
  /** Every occupied slot. In Let's Go, that includes the party. */
  readonly boxes: BoxedPokemon[];
  readonly items: Partial<Record<PouchName, BagItem[]>>;
  /** What `checkSave` would find. Hashing a Switch save takes longer than reading it, so this waits for its first use. */
  readonly findings: Finding[];
}

/** Reads a save of any Gen 3–8 game, told by its content. A damaged one is read as far as it can be: see `findings`. */
export function readSave(bytes: Uint8Array): Save {
  const session = openSession(bytes);
  const { descriptor, container } = session;
  const { count, slots, name } = descriptor.boxes;
  const contents = readContents(session);
  let findings: Finding[] | undefined;
  return {
    kind: 'save',
    ...identityOf(session),
    trainer: readTrainer(descriptor, container),
    party: contents.party,
    boxCount: count,
    slotsPerBox: slots,
    boxNames: Array.from({ length: count }, (_, box) => name?.(box).read(container) ?? ''),
    boxes: contents.boxes,
    items: Object.fromEntries(readBag(container).map((pouch) => [pouch.name, pouch.items])),
    get findings() {
      findings ??= findingsOf(session, contents);
      return findings;
    },
  };
}
