import { extname } from 'node:path';
import { MAX_RENDER_SIZE, RENDER_DEFAULTS, readIconSys, renderIcon } from '@ps2/filetypes';
import { withDetails } from '@savekit/bytes';
import {
  addExamples,
  assertCanWrite,
  assertDistinctOutputs,
  type Command,
  integerOption,
  parseInput,
  print,
  usageError,
  writeOutput,
} from '@savekit/cli-kit';
import { writePng } from './png';
import { type IconRole, openIcon, roleOption } from './source';

interface Options {
  readonly output: string;
  readonly icon: IconRole;
  readonly iconSys?: string;
  readonly size: number;
  readonly time: number;
  readonly turn: number;
  readonly background: boolean;
  readonly force?: boolean;
}

const MAX_ICON_SYS_BYTES = 2 ** 20;

function parseSeconds(typed: string): number {
  if (/^(\d{1,9}(\.\d*)?|\.\d+)$/.test(typed)) return Number(typed);
  throw usageError(`"${typed}" is not a time`, 'give seconds, such as 0.5');
}

async function render(input: string, options: Options): Promise<void> {
  const { output, size, time, turn, background, force } = options;
  if (extname(output).toLowerCase() !== '.png') {
    throw usageError(`a rendering is a PNG, but "${output}" is not named so`, 'end the name in .png');
  }
  assertDistinctOutputs([input], [output]);
  assertCanWrite(output, { force });
  const source = await openIcon(input, options.icon);
  const iconSys = options.iconSys ? parseInput(options.iconSys, MAX_ICON_SYS_BYTES, readIconSys) : source.iconSys;
  const image = withDetails({ path: input }, () =>
    renderIcon(source.icon, { width: size, iconSys, time, turn, background }),
  );
  writeOutput(output, writePng(image), { force, reproducible: true });
  print(output);
}

/** Defines `psu-pack icon render`. */
export function defineRender(command: Command): void {
  command
    .description("draw an icon as a PNG, with its save's lights and background")
    .argument('<icon>', 'an icon file, a save in any archive format, or a project folder')
    .requiredOption('-o, --output <file>', 'the PNG to write')
    .addOption(roleOption())
    .option('--icon-sys <file>', 'take the lights and background from this icon.sys')
    .option('--size <pixels>', 'the width and height', integerOption(1, MAX_RENDER_SIZE), RENDER_DEFAULTS.width)
    .option('--time <seconds>', 'how far into the animation', parseSeconds, RENDER_DEFAULTS.time)
    .option(
      '--turn <degrees>',
      'how far the icon is turned; 0 faces front',
      integerOption(-360, 360),
      RENDER_DEFAULTS.turn,
    )
    .option('--no-background', 'leave the background transparent')
    .option('-f, --force', 'replace an existing file')
    .action(render);
  addExamples(command, [
    'psu-pack icon render save.psu -o preview.png',
    'psu-pack icon render list.icn --icon-sys icon.sys --size 256 --turn 0 -o front.png',
  ]);
}
