import {
  checkPokemon,
  convertPokemon,
  editPokemon,
  groupOfFormat,
  POKEMON_FORMATS,
  type PokemonFormat,
  readPokemon,
} from '@pkx/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Glyph } from '../controls/glyph';
import { Findings, Problem } from '../controls/problem';
import { useAction } from '../controls/tasks';
import type { OpenFile, Session } from '../session/session';
import { agreeToConvert } from './conversion';
import { Editor } from './editor/editor';
import { exportPokemon } from './export';
import { useNames } from './names';
import { type Occupant, today } from './storage/storage';
import { Portrait } from './tile';

function ExportAs({ pokemon, bytes }: Occupant): JSX.Element {
  const names = useNames();
  const exporting = useAction();
  const [format, setFormat] = useState(pokemon.format);
  async function exportIt(): Promise<void> {
    const converted = convertPokemon(bytes, format, { format: pokemon.format, allowLoss: true, today: today() });
    if (!(await agreeToConvert([{ pokemon, format, dropped: converted.dropped }], names))) return;
    exportPokemon({ bytes: converted.bytes, pokemon: readPokemon(converted.bytes, { format }) }, names);
  }
  return (
    <>
      <div class="row">
        <select
          aria-label="Format to export"
          value={format}
          onChange={({ currentTarget }) => setFormat(POKEMON_FORMATS[currentTarget.selectedIndex])}
        >
          {POKEMON_FORMATS.map((each) => (
            <option key={each} value={each}>
              {each.toUpperCase()}
            </option>
          ))}
        </select>
        <button type="button" onClick={() => exporting.run(exportIt)}>
          <Glyph name="download" /> Export
        </button>
      </div>
      <Problem error={exporting.error} />
    </>
  );
}

interface Props {
  readonly session: Session;
  readonly file: OpenFile;
  /** As it was when opened. A record does not name its format, and an edit could make it look like another. */
  readonly format: PokemonFormat;
}

/** A file that is one Pokémon. */
export function LonePokemon({ session, file, format }: Props): JSX.Element {
  const bytes = file.bytes.value;
  const pokemon = readPokemon(bytes, { format });
  return (
    <section class="panel stack page" aria-label="Pokémon">
      <Portrait pokemon={pokemon} />
      <Findings findings={checkPokemon(bytes, { format })} />
      <ExportAs pokemon={pokemon} bytes={bytes} />
      <Editor
        identity={file.path}
        pokemon={pokemon}
        group={groupOfFormat(format)}
        onEdit={(edit, what) =>
          session.commit(`the change of ${what}`, [[file, editPokemon(file.bytes.value, edit, { format })]])
        }
      />
    </section>
  );
}
