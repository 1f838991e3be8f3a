export { createFromShowdown, type ShowdownPokemon } from './create';
export { findShowdownSpecies } from './species';
export { writeShowdown } from './write';
