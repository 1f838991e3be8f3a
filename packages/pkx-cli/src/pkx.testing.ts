import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createPokemon, editSave } from '@pkx/core';
import { runCommand, scratchFolder } from '@savekit/test-kit';
import { expect } from 'vitest';
import { blankSave } from '../../pkx-core/src/save/blank.testing';

const RED = { name: 'Red', tid: 1, sid: 2 };

/** A Pokémon of our own making. */
export const pokemon = (format, species, edit) => createPokemon(format, species, RED, edit);

/** A save with Pikachu in the party, and Mew and Bulbasaur in the first box. */
export function smallSave(game) {
  return editSave(blankSave(game), (draft) => {
    draft.setPartySlot(0, pokemon(draft.format, 25), { format: draft.format });
    for (const species of [151, 1]) draft.addPokemon(pokemon(draft.format, species), { format: draft.format });
  });
}

/** A folder of files, with ways to run `pkx` in it and read what it wrote. Keys stay inside it. */
export function workspace(files = {}) {
  const cwd = scratchFolder(files);
  const run = (args, input) => runCommand('pkx', args, { cwd, input, env: { XDG_DATA_HOME: join(cwd, 'data') } });
  const ok = (...args) => {
    const result = run(args);
    expect(result, result.stderr).toMatchObject({ status: 0 });
    return result;
  };
  return {
    cwd,
    run,
    ok,
    json: (...args) => JSON.parse(ok(...args, '--json').stdout),
    read: (name) => new Uint8Array(readFileSync(join(cwd, name))),
  };
}
