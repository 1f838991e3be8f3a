#!/usr/bin/env node
import { runProgram } from '@savekit/cli-kit';
import { description, version } from '../package.json';

void runProgram({
  name: 'psu-pack',
  version,
  description,
  define: () => {},
  subcommands: {
    convert: { summary: 'change saves to another archive format', load: () => import('./convert/command') },
    icon: { summary: 'create, export and render 3D icons', load: () => import('./icon/command') },
    card: { summary: 'create, list and change memory cards', load: () => import('./card/command') },
  },
});
