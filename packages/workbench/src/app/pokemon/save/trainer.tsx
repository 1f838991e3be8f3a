import type { SaveDraft, Trainer } from '@pkx/core';
import type { JSX } from 'preact';
import { NumberField, SelectField, TextField } from '../../controls/fields';
import { TRAINER_GENDERS, withLabel } from '../editor/fields';
import { LANGUAGE_OPTIONS } from '../names';
import type { PageProps } from './page';

type NumberKey = Exclude<keyof Trainer, 'name'>;

const SECTIONS: readonly (readonly [title: string, fields: Partial<Record<NumberKey, string>>])[] = [
  ['Identity', { gender: 'Gender', tid: 'Trainer ID', sid: 'Secret ID', language: 'Language' }],
  ['Wallet', { money: 'Money', bp: 'Battle Points' }],
  ['Time played', { hours: 'Hours', minutes: 'Minutes', seconds: 'Seconds' }],
  ['Place', { country: 'Country', subregion: 'Subregion', consoleRegion: 'Console region' }],
];

const OPTIONS: Partial<Record<NumberKey, readonly (readonly [number, string])[]>> = {
  gender: TRAINER_GENDERS,
  language: LANGUAGE_OPTIONS,
};

const LONG_ID_HELP = 'The game shows six digits, made from both IDs.';

/** The player. Only what this game stores is shown. */
export function TrainerPage({ save, commit }: PageProps): JSX.Element {
  const trainer = save.reader.getTrainer();
  function set(key: keyof Trainer, label: string, value: string | number): void {
    const edit = (draft: SaveDraft): void => draft.setTrainer({ [key]: value });
    withLabel(`trainer.${key}`, label, () => commit(`the change of ${label}`, edit));
  }

  function field([key, label]: [NumberKey, string]): JSX.Element[] {
    const [value, options] = [trainer[key], OPTIONS[key]];
    if (value === undefined) return [];
    const help = key === 'tid' && save.reader.generation >= 7 ? LONG_ID_HELP : undefined;
    const props = { label, value, help, onCommit: (to: number) => set(key, label, to) };
    return [options ? <SelectField key={key} {...props} options={options} /> : <NumberField key={key} {...props} />];
  }

  return (
    <section class="panel stack page" aria-label="Trainer">
      <TextField
        label="Name"
        help="Your Pokémon keep the old name and IDs, and count as traded once these differ."
        value={trainer.name ?? ''}
        onCommit={(name) => set('name', 'Name', name)}
      />
      {SECTIONS.map(([title, fields]) => {
        const inputs = (Object.entries(fields) as [NumberKey, string][]).flatMap(field);
        return (
          inputs.length > 0 && (
            <div key={title} class="stack part">
              <h2>{title}</h2>
              <div class="fields">{inputs}</div>
            </div>
          )
        );
      })}
    </section>
  );
}
