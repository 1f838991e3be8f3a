// The language in which species, moves, items and places are named. Only the chosen one is loaded.

import { LANGUAGE_IDS, type LanguageCode, type Names, type Pokemon } from '@pkx/core';
import { signal } from '@preact/signals';
import { type ComponentChildren, createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { attempt, Pending, useLoad } from '../controls/tasks';

const LANGUAGES: Readonly<Record<LanguageCode, readonly [title: string, load: () => Promise<{ names: Names }>]>> = {
  ja: ['日本語', () => import('@pkx/core/names/ja')],
  en: ['English', () => import('@pkx/core/names/en')],
  fr: ['Français', () => import('@pkx/core/names/fr')],
  it: ['Italiano', () => import('@pkx/core/names/it')],
  de: ['Deutsch', () => import('@pkx/core/names/de')],
  es: ['Español', () => import('@pkx/core/names/es')],
  ko: ['한국어', () => import('@pkx/core/names/ko')],
  'zh-Hans': ['简体中文', () => import('@pkx/core/names/zh-Hans')],
  'zh-Hant': ['繁體中文', () => import('@pkx/core/names/zh-Hant')],
};

const CODES = Object.keys(LANGUAGES) as LanguageCode[];
const STORAGE_KEY = 'savekit-names';

/** The games' languages, by the number that saves and Pokémon store. */
export const LANGUAGE_OPTIONS = CODES.map((code) => [LANGUAGE_IDS[code], LANGUAGES[code][0]] as const);

/** The last choice, or else the browser's own language. */
function firstLanguage(): LanguageCode {
  const { language, script } = new Intl.Locale(navigator.language).maximize();
  const wanted = [attempt(() => localStorage.getItem(STORAGE_KEY)).value, language, `${language}-${script}`];
  return wanted.flatMap((code) => CODES.filter((known) => known === code))[0] ?? 'en';
}

const language = signal(attempt(firstLanguage).value ?? 'en');
const NamesContext = createContext<Names | undefined>(undefined);

/** Chooses the language of names, for the screen's bar. */
export function LanguagePicker(): JSX.Element {
  const choose = (code: LanguageCode): void => {
    language.value = code;
    // A browser that stores nothing just forgets the choice.
    attempt(() => localStorage.setItem(STORAGE_KEY, code));
  };
  return (
    <select
      aria-label="Language of names"
      title="Language of names"
      value={language.value}
      onChange={({ currentTarget }) => choose(CODES[currentTarget.selectedIndex])}
    >
      {CODES.map((code) => (
        <option key={code} value={code} lang={code}>
          {LANGUAGES[code][0]}
        </option>
      ))}
    </select>
  );
}

/** Shows its children once the chosen language's names have loaded. */
export function WithNames({ children }: { readonly children: ComponentChildren }): JSX.Element {
  const loading = useLoad(LANGUAGES[language.value][1], [language.value]);
  if (!loading.value) return <Pending load={loading} />;
  return <NamesContext.Provider value={loading.value.names}>{children}</NamesContext.Provider>;
}

/** The names in the chosen language. */
export function useNames(): Names {
  const names = useContext(NamesContext);
  if (!names) throw new Error('useNames is used outside WithNames');
  return names;
}

/** What to call a Pokémon: its nickname, or its species in the chosen language. */
export function titleOf(pokemon: Pokemon, names: Names): string {
  if (pokemon.isEgg) return 'Egg';
  return (pokemon.isNicknamed && pokemon.nickname) || names.species.name(pokemon.species);
}
