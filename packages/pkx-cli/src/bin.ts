import { addExamples, runProgram } from '@savekit/cli-kit';
import { description, version } from '../package.json';

void runProgram({
  name: 'pkx',
  version,
  description,
  define: (command) =>
    addExamples(command, [
      'pkx show main',
      'pkx edit pikachu.pk7 level=50 nature=Adamant ivs.spe=31 moves.1=Surf',
      'pkx export emerald.sav -o pokemon',
      'pkx import main pokemon/*.pk3 mew.wc6',
    ]),
  subcommands: {
    show: { summary: 'print a Pokémon, save, gift, bank or 3DS backup', load: () => import('./show/command') },
    edit: { summary: 'change fields of a Pokémon, save or bank', load: () => import('./edit/command') },
    new: { summary: 'make a Pokémon, or a team from Showdown text', load: () => import('./new/command') },
    convert: { summary: "move a Pokémon to another generation's format", load: () => import('./convert/command') },
    encrypt: { summary: 'encrypt a Pokémon as the games store it', load: () => import('./convert/encrypt') },
    decrypt: { summary: 'decrypt a Pokémon', load: () => import('./convert/decrypt') },
    check: { summary: "look for damage, and mend a save's checksums if asked", load: () => import('./check/command') },
    export: { summary: 'copy Pokémon from a save, bank or backup to files', load: () => import('./export/command') },
    import: { summary: 'put Pokémon and wonder cards into a save', load: () => import('./import/command') },
    bank: { summary: 'create, list and change PKSM banks', load: () => import('./bank/command') },
    run: { summary: 'edit a save with a JavaScript module', load: () => import('./run/command') },
    key: { summary: 'make and manage the keys to your encrypted 3DS backups', load: () => import('./key/command') },
  },
});
