import { addExamples, type Command } from '@savekit/cli-kit';
import { defineCreate } from './create';
import { defineExport } from './export';
import { defineRender } from './render';

/** Defines `psu-pack icon` and its subcommands. */
export function define(command: Command): void {
  defineCreate(command.command('create'));
  defineExport(command.command('export'));
  defineRender(command.command('render'));
  addExamples(command, [
    'psu-pack icon create logo.png -o list.icn',
    'psu-pack icon export list.icn -o model.glb',
    'psu-pack icon render save.psu -o preview.png',
  ]);
}
