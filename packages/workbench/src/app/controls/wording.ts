// The libraries word their messages for a terminal. This fits them to a page.

/** Advice that names a command or a flag, and what to do here instead. */
const ADVICE: readonly (readonly [written: RegExp, here: string])[] = [
  [/check (it|the card) with --repair/, 'repair the card'],
  [/then repair it, or force the edit/, 'then repair it, with the button at the top of this screen'],
  [/a forced edit keeps the backup .*/, 'a repair keeps either that backup or the latest save, as you choose'],
  [/, or force the edit/, ''],
  [/with "psu-pack icon create"/, 'with New icon, in a project’s Icons tab'],
  [/with "psu-pack init"/, 'with New project'],
  [/with ("psu-pack convert .*")/, 'by running $1 in a terminal'],
];

/** A message, which starts in lower case, as a sentence. A file's name keeps its case. */
export function sentence(text: string): string {
  const start = /^[a-z]+[ ,]/.test(text) ? text[0].toUpperCase() : text[0];
  return `${start ?? ''}${text.slice(1)}${/[.?!]$/.test(text) ? '' : '.'}`;
}

/** A hint as a sentence that can be followed in the app. */
export function advice(hint: string): string {
  return sentence(ADVICE.reduce((text, [written, here]) => text.replace(written, here), hint));
}
