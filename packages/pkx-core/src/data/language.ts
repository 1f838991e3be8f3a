/** The number that the games store for each of their languages. */
export const LANGUAGE_IDS = { ja: 1, en: 2, fr: 3, it: 4, de: 5, es: 7, ko: 8, 'zh-Hans': 9, 'zh-Hant': 10 } as const;

/** A game language, as in the entry point `@pkx/core/names/CODE`. */
export type LanguageCode = keyof typeof LANGUAGE_IDS;

/** The code of a stored language number, or undefined if no language has it. */
export function languageCode(id: number): LanguageCode | undefined {
  return (Object.keys(LANGUAGE_IDS) as LanguageCode[]).find((code) => LANGUAGE_IDS[code] === id);
}
