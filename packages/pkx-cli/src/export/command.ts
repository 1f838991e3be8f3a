import { encryptPokemon } from '@pkx/core';
import { addExamples, type Command, inform, plural, warn } from '@savekit/cli-kit';
import { gameOption, keysOption } from '../flags';
import { aboutFile } from '../hints';
import { readContents, selectHoldings } from '../input/contents';
import { type InputFlags, openInput } from '../input/open';
import type { KeysFlag } from '../key/store';
import { type LanguageFlag, languageOption, loadNames } from '../language';
import { exportName } from '../output/file-names';
import { writeFiles } from '../output/folder';
import { addPlaceOptions, chosenPlace, type PlaceFlags } from '../place';

interface ExportFlags extends InputFlags, KeysFlag, LanguageFlag, PlaceFlags {
  readonly output: string;
  readonly encrypted?: boolean;
  readonly force?: boolean;
}

async function exportPokemon(path: string, flags: ExportFlags): Promise<void> {
  const place = chosenPlace(flags);
  const holdings = await aboutFile(path, async () => {
    const contents = await readContents(openInput(path, flags, ['save', 'bank', 'backup']), flags);
    return selectHoldings(contents, place);
  });
  const names = await loadNames(flags.lang);
  const encrypted = flags.encrypted ?? false;
  const files = holdings.map((held) => ({
    name: exportName(held, names, encrypted),
    bytes: encrypted ? encryptPokemon(held.bytes(), { format: held.pokemon.format }) : held.bytes(),
  }));
  writeFiles(flags.output, files, flags);
  inform(`Exported ${plural(files.length, 'Pokémon', 'Pokémon')}`);
  const ghosts = holdings.filter(({ ghost }) => ghost).length;
  if (ghosts > 0) warn(`${plural(ghosts, 'file')} named "ghost" may not be what the save holds`, { path });
}

/** `pkx export`. */
export function define(command: Command): void {
  command
    .argument('<file>', 'a save, GameCube card, bank, encrypted 3DS save or battle video')
    .option('-o, --output <folder>', 'the folder to write to', '.')
    .option('--encrypted', 'write them encrypted, as the games store them')
    .option('-f, --force', 'replace existing files');
  addPlaceOptions(command, 'export only')
    .addOption(languageOption('the language of the species in file names'))
    .addOption(gameOption())
    .addOption(keysOption())
    .action(exportPokemon);
  addExamples(command, ['pkx export main -o pokemon', 'pkx export colosseum.gci --party 1']);
}
