import { readCorpus, readCorpusJson } from '@savekit/test-kit';

const ENTRIES = readCorpusJson('pokemon/expected.json', []);

function entriesOf(kind) {
  return ENTRIES.filter((entry) => entry.kind === kind).map((entry) => ({
    ...entry,
    load: () => readCorpus(`pokemon/${entry.file}`),
  }));
}

/** The corpus's saves and gifts, each with its expected values and a `load` for its bytes. */
export const SAVES = entriesOf('save');
export const GIFTS = entriesOf('gift');

/** The bytes of the corpus gift whose file name starts with `prefix`. */
export const realGift = (prefix) => GIFTS.find(({ file }) => file.startsWith(`gifts/${prefix}`)).load();

/** Every Pokémon in a save's party and boxes, with its decrypted bytes. */
export function heldPokemon({ descriptor: { boxes }, slots, storage }) {
  const party = Array.from({ length: storage.partyCount() }, (_, index) => ({ party: index }));
  const stored = Array.from({ length: boxes.count * boxes.slots }, (_, index) => ({
    box: Math.floor(index / boxes.slots),
    slot: index % boxes.slots,
  }));
  return [...party, ...stored].flatMap((place) => {
    const pokemon = slots.read(storage.slot(place));
    return typeof pokemon === 'string' ? [] : { pokemon, entity: slots.load(storage.slot(place), place) };
  });
}
