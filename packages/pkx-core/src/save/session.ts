import { type GroupLimits, groupLimits } from '../data/index';
import type { CopyChoice } from './container';
import { identifySave, type OpenedSave } from './detect';
import { letsGoStorage } from './storage/lets-go';
import { type Slots, slotsOf } from './storage/slots';
import { type Storage, separateStorage } from './storage/storage';

/** An opened save with the means to reach its Pokémon: what readers, drafts and checks share. */
export interface Session extends OpenedSave {
  readonly slots: Slots;
  readonly storage: Storage;
  /** The highest numbers that this revision of the game knows. */
  readonly highest: GroupLimits;
}

/** Opens a private copy of a save, or throws an error that says what the file probably is instead. */
export function openSession(bytes: Uint8Array, choice: CopyChoice = 'intact'): Session {
  const opened = identifySave(bytes, choice);
  const { descriptor, container } = opened;
  const slots = slotsOf(descriptor, container);
  const storage =
    descriptor.party === 'in-boxes'
      ? letsGoStorage(descriptor.boxes, container, slots)
      : separateStorage(descriptor, descriptor.party, container, slots);
  const highest = { ...groupLimits(descriptor.group), ...descriptor.revisionLimits?.[container.revision ?? ''] };
  return { ...opened, slots, storage, highest };
}
