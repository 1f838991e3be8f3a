export { checkPokemon } from './check';
export { type Conversion, convertPokemon } from './convert/convert';
export type { ConvertOptions, Loss } from './convert/draft';
export { createPokemon } from './create';
export { detectPokemon, type PokemonDetection } from './detect';
export { editPokemon } from './edit/edit';
export { pokemonSizes } from './formats';
export { resizePokemon } from './party';
export {
  type ContestStats,
  type EditOf,
  type GameDate,
  type Handler,
  type Memory,
  type OriginalTrainer,
  type PartyState,
  POKEMON_FORMATS,
  type Pokemon,
  type PokemonEdit,
  type PokemonFields,
  type PokemonFormat,
  type ReadPokemonOptions,
  type ShadowState,
  type Stats,
} from './pokemon';
export { readPokemon } from './read';
export { decryptPokemon, encryptPokemon, pokemonChecksum } from './record';
export { RIBBONS } from './ribbons';
export { tradePokemon } from './trade';
