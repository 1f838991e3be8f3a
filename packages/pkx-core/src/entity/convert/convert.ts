import { SavekitError } from '@savekit/bytes';
import { blankRecord } from '../create';
import { READ_ONLY_KEYS } from '../edit/edit';
import { storeMeasures } from '../edit/measures';
import { formsOf, speciesUnavailable } from '../edit/species';
import { storeFields } from '../edit/store';
import { type FormatSpec, formatNamed } from '../formats';
import { addParty } from '../party';
import type { Handler, Pokemon, PokemonFormat } from '../pokemon';
import { closeRecord, type OpenRecord, openRecord, pokemonIn } from '../record';
import { readSlot, storeSlot } from '../slot';
import { rememberCountry } from '../trade';
import { type ConvertOptions, type Draft, type Loss, noteLoss } from './draft';
import { fitToTarget } from './fit';
import { fitNames } from './names';
import { applyTransfers } from './transfers';

/** A converted Pokémon. */
export interface Conversion {
  /** Decrypted, and at party size unless the format did not change. */
  bytes: Uint8Array<ArrayBuffer>;
  /** What did not carry over. */
  dropped: Loss[];
}

const SIDE_FORMATS: readonly PokemonFormat[] = ['pb7', 'pb8', 'pa8'];

function assertPermitted({ from, to, pokemon, options }: Draft): void {
  if (formsOf(to, pokemon.species).length === 0) throw speciesUnavailable(to, pokemon.species);
  if (options.allowLoss) return;
  const isUpwards = to.generation > from.generation && !SIDE_FORMATS.includes(to.id);
  const isWithinGen3 = from.generation === 3 && to.generation === 3;
  const hint = 'allow loss to convert it anyway; what is dropped will be listed';
  if (!isUpwards && !isWithinGen3) {
    throw new SavekitError('lossy-conversion', `going from ${from.id} to ${to.id} can lose data`, { hint });
  }
  if (pokemon.isEgg && !isWithinGen3) {
    throw new SavekitError('lossy-conversion', 'no game transfers an egg before it has hatched', { hint });
  }
  if (pokemon.shadow?.isShadow) {
    throw new SavekitError('lossy-conversion', 'a Shadow Pokémon cannot leave its game until it is purified', { hint });
  }
}

function holdsData(value: unknown): boolean {
  return typeof value === 'object' && value !== null ? Object.values(value).some(holdsData) : Boolean(value);
}

/** Whether a field says anything that the rest of the Pokémon does not. */
function isWorthListing(pokemon: Pokemon, key: keyof Pokemon): boolean {
  if (key === 'encryptionConstant') return pokemon.encryptionConstant !== pokemon.pid;
  if (key === 'mintedNature') return pokemon.mintedNature !== pokemon.nature;
  return key === 'shadow' ? Boolean(pokemon.shadow?.id) : holdsData(pokemon[key]);
}

function fitHandler(handler: Handler, { layout }: FormatSpec, language: number): Handler {
  const hasName = handler.name !== '';
  return {
    ...handler,
    language: layout.handler?.language ? (handler.language ?? (hasName ? language : 0)) : null,
    memory: layout.handler?.memory ? handler.memory : null,
  };
}

/** Fields that are not stored, or that the oldest formats derive and so do not lose. */
const UNSTORED_KEYS: readonly string[] = ['level', 'shiny', 'friendship'];
const SOMETIMES_DERIVED_KEYS: readonly string[] = ['form', 'nature', 'gender', 'ability', 'isNicknamed'];

const withoutNulls = (group: object): object => Object.fromEntries(Object.entries(group).filter(([, v]) => v !== null));

/** The fields that the target stores. The others are noted as lost. */
function storableFields(draft: Draft): Record<string, unknown> {
  const { pokemon, to } = draft;
  const layout: Partial<Record<keyof Pokemon, unknown>> = to.layout;
  const skipped = [...READ_ONLY_KEYS, ...UNSTORED_KEYS];
  const fields: Record<string, unknown> = {};
  for (const key of Object.keys(pokemon) as (keyof Pokemon)[]) {
    if (skipped.includes(key) || pokemon[key] === null) continue;
    // Each of the two GameCube games numbers its own Shadow Pokémon.
    if (layout[key] !== null && key !== 'shadow') fields[key] = pokemon[key];
    else if (!SOMETIMES_DERIVED_KEYS.includes(key) && isWorthListing(pokemon, key)) noteLoss(draft, key);
  }
  if (!to.layout.handler) fields.otFriendship = pokemon.handler?.isCurrent ? pokemon.friendship : pokemon.otFriendship;
  else if (pokemon.handler) fields.handler = withoutNulls(fitHandler(pokemon.handler, to, pokemon.language));
  if (to.layout.handler?.memory === null && holdsData(pokemon.handler?.memory)) noteLoss(draft, 'handler.memory');
  return fields;
}

function carryExtras(draft: Draft, source: OpenRecord, target: OpenRecord): void {
  for (const [name, slots] of Object.entries(draft.from.layout.extras)) {
    const values = slots.map((slot) => readSlot(source.view, slot));
    // Pokémon Bank clears the countries, although Gen 7 has room for them.
    const targetSlots = name === 'past countries' ? undefined : draft.to.layout.extras[name];
    if (!targetSlots && holdsData(values)) noteLoss(draft, name);
    for (const [index, slot] of (targetSlots ?? []).entries()) storeSlot(target.view, slot, values[index]);
  }
}

/**
 * Converts a Pokémon to another format, by the games' transfer rules as far up as PK8. Going down or sideways needs
 * `allowLoss`. Throws `species-unavailable` if the target's games lack the species or its form.
 */
export function convertPokemon(bytes: Uint8Array, to: PokemonFormat, options: ConvertOptions = {}): Conversion {
  const source = openRecord(bytes, options);
  if (source.spec === formatNamed(to)) return { bytes: closeRecord(source, false), dropped: [] };
  const draft: Draft = { from: source.spec, to: formatNamed(to), options, pokemon: pokemonIn(source), dropped: [] };
  const { pokemon } = draft;
  assertPermitted(draft);
  applyTransfers(draft);
  fitToTarget(draft);

  const target = blankRecord(draft.to, pokemon.language);
  fitNames(draft, target);
  storeFields(target, storableFields(draft));
  carryExtras(draft, source, target);
  if (to === 'pk6' && pokemon.handler?.name) rememberCountry(target, pokemon.country ?? 0, pokemon.subregion ?? 0);
  storeMeasures(target, pokemonIn(target));
  addParty(target);
  return { bytes: closeRecord(target), dropped: draft.dropped };
}
