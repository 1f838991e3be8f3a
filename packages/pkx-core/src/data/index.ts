export { experienceAt, levelAt } from './experience';
export { formCount, hasSpecies, isBattleForm } from './forms';
export { GAME_GROUPS, type GameGroup, type GroupLimits, generationOf, groupLimits } from './game-group';
export { itemFromGen3, itemToGen3, speciesFromGen3, speciesToGen3 } from './gen3-numbers';
export { LANGUAGE_IDS, type LanguageCode } from './language';
export { hasMove, movePp } from './moves';
export { groupOfFormat, groupOfGame } from './origin';
export type { BattleFacts } from './species/battle-facts';
export { type SpeciesInfo, speciesInfo } from './species/species-info';
