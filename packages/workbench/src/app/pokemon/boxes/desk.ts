// The state of the boxes tab: what is chosen, what is picked up, and the steps that change the files.

import type { Names, PokemonEdit } from '@pkx/core';
import { type Signal, signal } from '@preact/signals';
import { SavekitError } from '@savekit/bytes';
import type { Carrier } from '../../controls/carrier';
import { announce } from '../../controls/status';
import type { PickedFile } from '../../files/transfer';
import { readAll } from '../../files/transfer';
import type { Session } from '../../session/session';
import { agreeToConvert } from '../conversion';
import { describePlace, type Holder, type Spot, type StorageDraft } from '../storage/storage';
import { type Cargo, type Plan, planImport, planMove, restingSpot } from '../storage/transfer';

/** A save or bank, and perhaps a bank beside it. */
export class Desk {
  readonly session: Session;
  readonly carrier: Carrier<Cargo>;
  readonly main: Holder;
  readonly bank: Signal<Holder | undefined> = signal();
  readonly selected: Signal<Spot>;
  readonly #shownBoxes = new WeakMap<Holder, Signal<number>>();

  constructor(session: Session, carrier: Carrier<Cargo>, main: Holder) {
    this.session = session;
    this.carrier = carrier;
    this.main = main;
    const place = main.storage.peek().partySize > 0 ? { party: 0 } : { box: 0, slot: 0 };
    this.selected = signal({ holder: main, place });
  }

  /** The box of a file that is on show. */
  shownBox(holder: Holder): Signal<number> {
    const shown = this.#shownBoxes.get(holder) ?? signal(0);
    this.#shownBoxes.set(holder, shown);
    return shown;
  }

  /** Closes the bank. Dropping only its half of an unsaved move would lose the Pokémon, so that is refused. */
  closeBank(): void {
    const bank = this.bank.value;
    if (!bank) return;
    if (bank.file.isDirty.value && (bank.file.stored.value || this.session.undoLabel)) {
      throw new SavekitError('unsaved-bank', 'the bank has unsaved changes', { hint: 'save or undo them first' });
    }
    this.carrier.release();
    if (this.selected.value.holder === bank) this.selected.value = { holder: this.main, place: { box: 0, slot: 0 } };
    this.bank.value = undefined;
    this.session.close(bank.file);
  }

  edit(spot: Spot, edit: PokemonEdit, what: string): void {
    this.#change(`the change of ${what}`, spot, (draft) => draft.edit(spot.place, edit));
  }

  delete(spot: Spot): void {
    this.#change('the deletion', spot, (draft) => draft.clear(spot.place));
    announce(`Deleted ${describePlace(spot.place).toLowerCase()}. Undo brings it back.`);
  }

  create(spot: Spot, species: number): void {
    const occupant = spot.holder.storage.value.create?.(species);
    if (!occupant) return;
    this.#change('the new Pokémon', spot, (draft) => draft.put(spot.place, occupant));
    this.#show(restingSpot(spot));
  }

  async move(cargo: Cargo, to: Spot, names: Names): Promise<void> {
    const isDone = await this.#carryOut(cargo.isCopy ? 'the copy' : 'the move', planMove(cargo, to), names);
    if (isDone) this.#show(restingSpot(to));
  }

  async import(start: Spot, picked: readonly PickedFile[], names: Names): Promise<void> {
    if (picked.length === 0) return;
    const plan = planImport(start, await readAll(picked));
    if (await this.#carryOut('the import', plan, names)) announce(`Imported ${picked.length} Pokémon.`);
  }

  #show(spot: Spot): void {
    this.selected.value = spot;
    if ('box' in spot.place) this.shownBox(spot.holder).value = spot.place.box;
  }

  #change(label: string, { holder }: Spot, change: (draft: StorageDraft) => void): void {
    this.session.commit(label, [[holder.file, holder.storage.value.change(change)]]);
  }

  async #carryOut(label: string, { changes, arrivals }: Plan, names: Names): Promise<boolean> {
    const before = changes.map(([file]) => file.bytes.value);
    if (!(await agreeToConvert(arrivals, names))) return false;
    for (const [index, [file]] of changes.entries()) file.assertStill(before[index]);
    this.session.commit(label, changes);
    return true;
  }
}
