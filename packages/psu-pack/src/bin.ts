import { runProgram } from '@savekit/cli-kit';
import { description, version } from '../package.json';
import { define } from './pack/command';

void runProgram({
  name: 'psu-pack',
  version,
  description,
  define,
  subcommands: {
    init: { summary: 'start a project that packs', load: () => import('./init/command') },
    check: {
      summary: 'find what would break a project or archive on a console',
      load: () => import('./check/command'),
    },
    info: { summary: 'show what a PS2 file holds', load: () => import('./info/command') },
    unpack: {
      summary: "write an archive's files, and a psu.toml to pack them again",
      load: () => import('./unpack/command'),
    },
    convert: { summary: 'change saves to another archive format', load: () => import('./convert/command') },
    icon: { summary: 'create, export and render 3D icons', load: () => import('./icon/command') },
    card: { summary: 'create, list and change memory cards', load: () => import('./card/command') },
    timestamps: {
      summary: 'give folders their Save Application System times',
      load: () => import('./timestamps/command'),
    },
  },
});
