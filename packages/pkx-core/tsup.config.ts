import { existsSync, readdirSync } from 'node:fs';
import { library } from '../../scripts/build/presets';

/** An entry point `PREFIX/NAME` for each module of a folder. */
function entriesIn(folder: string, prefix: string): Record<string, string> {
  const modules = existsSync(folder) ? readdirSync(folder).filter((file) => /^[^.]+\.ts$/.test(file)) : [];
  return Object.fromEntries(modules.map((file) => [`${prefix}/${file.slice(0, -3)}`, `${folder}/${file}`]));
}

const AREAS = ['entity', 'save', 'gift', 'bank', 'keystream'];

export default library(
  {
    index: 'src/index.ts',
    showdown: 'src/showdown/index.ts',
    ...entriesIn('src/names/languages', 'names'),
    ...entriesIn('src/key-store', 'key-store'),
  },
  {
    ...Object.fromEntries(AREAS.map((area) => [`parts/${area}`, `src/${area}/index.ts`])),
    // A bundle that only reads Pokémon can then drop the code that edits them whole.
    'parts/entity-read': 'src/entity/read.ts',
  },
);
