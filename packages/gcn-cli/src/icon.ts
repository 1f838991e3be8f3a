import { type CanvasImage, type GcSave, readBanner, readIcon, saveId } from '@gcn/memcard';
import { SavekitError, withDetails } from '@savekit/bytes';
import {
  addExamples,
  assertDistinctOutputs,
  type Command,
  integerOption,
  Option,
  plural,
  print,
  writeOutput,
} from '@savekit/cli-kit';
import { pickSaves, type StoredSave } from '@savekit/cli-kit/card';
import { PNG } from 'pngjs';
import { openWithWarnings } from './card/open';

interface IconFlags {
  readonly output: string;
  readonly banner?: boolean;
  readonly frame?: number;
  readonly allFrames?: boolean;
  readonly force?: boolean;
}

function chooseSave(saves: readonly StoredSave<GcSave>[], name: string | undefined): GcSave {
  if (name !== undefined) return pickSaves(saves, [name])[0].read();
  if (saves.length === 1) return saves[0].read();
  const hint = saves.length > 0 ? `name one after the card, such as "${saves[0].name}"` : 'choose another card';
  throw new SavekitError('not-one-save', `it holds ${saves.length} saves`, { hint });
}

function noPicture(save: GcSave, what: string, hint: string): SavekitError {
  return new SavekitError('no-picture', `"${saveId(save)}" has no ${what}`, { hint });
}

function choosePictures(save: GcSave, { banner, frame = 1, allFrames }: IconFlags): readonly CanvasImage[] {
  if (banner) {
    const picture = readBanner(save);
    if (!picture) throw noPicture(save, 'banner', 'leave out --banner to get its icon');
    return [picture];
  }
  const icon = readIcon(save);
  if (!icon) throw noPicture(save, 'icon', 'it may have a banner; pass --banner');
  if (frame > icon.frames.length) {
    throw noPicture(save, `frame ${frame}`, `its icon has ${plural(icon.frames.length, 'frame')}`);
  }
  return allFrames ? icon.frames : [icon.frames[frame - 1]];
}

/** Pictures of one size, side by side in a PNG. */
function encodeStrip(pictures: readonly CanvasImage[]): Uint8Array {
  const [{ width, height }] = pictures;
  const png = new PNG({ width: width * pictures.length, height });
  const rowBytes = width * 4;
  for (const [index, { data }] of pictures.entries()) {
    for (let y = 0; y < height; y++) {
      png.data.set(data.subarray(y * rowBytes, (y + 1) * rowBytes), (y * pictures.length + index) * rowBytes);
    }
  }
  return PNG.sync.write(png);
}

function icon(path: string, name: string | undefined, flags: IconFlags): void {
  const pictures = withDetails({ path }, () => choosePictures(chooseSave(openWithWarnings(path).saves(), name), flags));
  assertDistinctOutputs([path], [flags.output]);
  writeOutput(flags.output, encodeStrip(pictures), { force: flags.force, reproducible: true });
  print(flags.output);
}

/** Defines `gc-card icon`. */
export function define(command: Command): void {
  command
    .argument('<file>', 'a single save, a card image or a GCI folder')
    .argument('[name]', 'the save, if there are several')
    .requiredOption('-o, --output <png>', 'the picture to write')
    .addOption(new Option('--banner', 'the 96×32 banner, not the 32×32 icon').conflicts(['frame', 'allFrames']))
    .option('--frame <number>', 'which frame of an animated icon (default: 1)', integerOption(1, 8))
    .addOption(new Option('--all-frames', 'every frame, side by side').conflicts('frame'))
    .option('-f, --force', 'replace an existing file')
    .action(icon);
  addExamples(command, ['gc-card icon zelda.gci -o icon.png', 'gc-card icon card.raw GZ2E --banner -o banner.png']);
}
