import type { LanguageCode, Names } from '@pkx/core';
import type { Option } from '@savekit/cli-kit';
import { choiceOption } from './flags';

const LOADERS: Record<LanguageCode, () => Promise<{ names: Names }>> = {
  en: () => import('@pkx/core/names/en'),
  ja: () => import('@pkx/core/names/ja'),
  fr: () => import('@pkx/core/names/fr'),
  it: () => import('@pkx/core/names/it'),
  de: () => import('@pkx/core/names/de'),
  es: () => import('@pkx/core/names/es'),
  ko: () => import('@pkx/core/names/ko'),
  'zh-Hans': () => import('@pkx/core/names/zh-Hans'),
  'zh-Hant': () => import('@pkx/core/names/zh-Hant'),
};

/** The flag that `languageOption` adds. */
export interface LanguageFlag {
  readonly lang?: LanguageCode;
}

/** `--lang`. */
export const languageOption = (help: string): Option => choiceOption('--lang <code>', help, Object.keys(LOADERS));

/** The names of one language, English by default. */
export async function loadNames(code: LanguageCode = 'en'): Promise<Names> {
  return (await LOADERS[code]()).names;
}

/** The languages in which typed names are looked up: the one asked for, then English. */
export function loadLookupNames(code: LanguageCode = 'en'): Promise<Names[]> {
  return Promise.all([...new Set<LanguageCode>([code, 'en'])].map(loadNames));
}
