import { addExamples, runProgram } from '@savekit/cli-kit';
import { defineCardCommands } from '@savekit/cli-kit/card';
import { description, version } from '../package.json';
import { GAMECUBE } from './system';

void runProgram({
  name: 'gc-card',
  version,
  description,
  define(command) {
    defineCardCommands(command, GAMECUBE);
    addExamples(command, [
      'gc-card ls',
      'gc-card ls MemoryCardA.USA.raw',
      'gc-card add MemoryCardA.USA.raw zelda.gci',
      'gc-card export MemoryCardA.USA.raw -o saves',
    ]);
  },
  subcommands: {
    info: { summary: 'describe a card, a GCI folder or a single save', load: () => import('./info') },
    icon: { summary: "write a save's icon or banner as a PNG", load: () => import('./icon') },
  },
});
