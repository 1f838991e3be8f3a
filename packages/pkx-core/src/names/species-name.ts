import { type LanguageCode, languageCode } from '../data/language';
import { gen3SpeciesName, inOldSpelling } from './gen3-species-name';
import de from './species/de.generated.json';
import en from './species/en.generated.json';
import es from './species/es.generated.json';
import fr from './species/fr.generated.json';
import it from './species/it.generated.json';
import ja from './species/ja.generated.json';
import ko from './species/ko.generated.json';
import zhHans from './species/zh-Hans.generated.json';
import zhHant from './species/zh-Hant.generated.json';

const NAMES: Record<LanguageCode, { readonly egg: string; readonly species: string }> = {
  ja: { egg: 'タマゴ', species: ja },
  en: { egg: 'Egg', species: en },
  fr: { egg: 'Œuf', species: fr },
  it: { egg: 'Uovo', species: it },
  de: { egg: 'Ei', species: de },
  es: { egg: 'Huevo', species: es },
  ko: { egg: '알', species: ko },
  'zh-Hans': { egg: '蛋', species: zhHans },
  'zh-Hant': { egg: '蛋', species: zhHant },
};

/** Simplified Chinese names that Gen 8 changed. */
const GEN7_ZH_HANS: Record<number, string | undefined> = {
  233: '多边兽Ⅱ',
  474: '多边兽Ｚ',
  563: '死神棺',
  675: '流氓熊猫',
  778: '谜拟Ｑ',
};

/**
 * The name that a game gives a Pokémon with no nickname, as that generation spells it; species 0 is an egg.
 * An unknown language number is taken as English.
 */
export function defaultNickname(species: number, languageId: number, generation: number): string | undefined {
  if (generation === 3) return gen3SpeciesName(species, languageId);
  const language = languageCode(languageId) ?? 'en';
  if (species === 0) return generation === 4 ? NAMES[language].egg.replace('Œ', 'Oe') : NAMES[language].egg;
  const name = NAMES[language].species.split('|', species)[species - 1];
  if (name === undefined) return undefined;
  if (generation === 4) return inOldSpelling(name);
  if (generation === 5) return name.replace('’', "'");
  return (generation === 7 && language === 'zh-Hans' && GEN7_ZH_HANS[species]) || name;
}
