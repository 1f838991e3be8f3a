import { decryptPokemon, encryptPokemon, readPokemon } from '@pkx/core';
import { SavekitError } from '@savekit/bytes';
import { type Command, print } from '@savekit/cli-kit';
import { aboutFile } from '../hints';
import { warnIfAmbiguous } from '../input/contents';
import { openInput } from '../input/open';
import { extensionOf, hasCipher, withExtension } from '../output/file-names';
import { warnIfMisnamed } from '../output/mistakable';
import { type StoreFlags, storeResult } from '../output/store';
import { addFileArguments, givenOutput } from './output';

function applyCipher(path: string, output: string | undefined, flags: StoreFlags, encrypted: boolean): void {
  const input = openInput(path, flags, ['entity']);
  const { format } = readPokemon(input.data, input.hints);
  if (encrypted && !hasCipher(format)) {
    throw new SavekitError('no-cipher', `a ${format} has no encrypted form`, { hint: 'convert it to pk3 first' });
  }
  warnIfAmbiguous(input);
  warnIfMisnamed(output, format);
  const data = (encrypted ? encryptPokemon : decryptPokemon)(input.data, input.hints);
  print(storeResult(input, data, { ...flags, output: output ?? withExtension(path, extensionOf(format, encrypted)) }));
}

/** Makes a command encrypt or decrypt one Pokémon. */
export function defineCipher(command: Command, encrypted: boolean): Command {
  return addFileArguments(command).action((path: string, argument: string | undefined, flags: StoreFlags) => {
    const output = givenOutput(argument, flags.output);
    return aboutFile(path, () => applyCipher(path, output, flags, encrypted));
  });
}
