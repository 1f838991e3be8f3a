import { createIcon, type Mesh, RECOMMENDED_MAX_VERTICES, type Rgb, readObj, writeIcon } from '@ps2/filetypes';
import { hasMagic, SavekitError, withDetails } from '@savekit/bytes';
import {
  addExamples,
  assertCanWrite,
  assertDistinctOutputs,
  type Command,
  parseInput,
  print,
  readInput,
  usageError,
  warn,
  writeOutput,
} from '@savekit/cli-kit';
import { readPng } from './png';

interface Options {
  readonly output: string;
  readonly model?: string;
  readonly matte?: Rgb;
  readonly force?: boolean;
}

const MAX_PNG_BYTES = 256 * 2 ** 20;
const MAX_MODEL_BYTES = 64 * 2 ** 20;

function parseColor(typed: string): Rgb {
  const [, red, green, blue] = /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(typed) ?? [];
  if (!red) throw usageError(`"${typed}" is not a colour`, 'give six hex digits, such as ffffff for white');
  return [Number.parseInt(red, 16), Number.parseInt(green, 16), Number.parseInt(blue, 16)];
}

async function readGlbModel(bytes: Uint8Array, path: string): Promise<Mesh> {
  const { readGlb } = await import('./gltf');
  const model = await readGlb(bytes).catch((error: unknown) => {
    throw error instanceof SavekitError ? new SavekitError(error.code, error.message, { ...error, path }) : error;
  });
  if (model.animated) warn('its animation is left out; the icon shows the model at rest', { path });
  return model;
}

async function readModel(path: string): Promise<Mesh> {
  const bytes = readInput(path, MAX_MODEL_BYTES);
  const mesh = hasMagic(bytes, 'glTF') ? await readGlbModel(bytes, path) : withDetails({ path }, () => readObj(bytes));
  const vertices = mesh.positions.length / 3;
  if (vertices > RECOMMENDED_MAX_VERTICES) {
    warn(
      `its triangles have ${vertices} vertices; real icons stay within ${RECOMMENDED_MAX_VERTICES}, and the console may not show more`,
      {
        path,
        hint: `reduce it to ${RECOMMENDED_MAX_VERTICES / 3} triangles, for example with Blender's Decimate modifier`,
      },
    );
  }
  return mesh;
}

async function create(picture: string, { output, model, matte, force }: Options): Promise<void> {
  assertDistinctOutputs(model === undefined ? [picture] : [picture, model], [output]);
  assertCanWrite(output, { force });
  const image = parseInput(picture, MAX_PNG_BYTES, readPng);
  const mesh = model === undefined ? undefined : await readModel(model);
  const icon = withDetails({ path: model }, () => createIcon(image, mesh, { matte }));
  const bytes = writeIcon(icon);
  writeOutput(output, bytes, { force, reproducible: true });
  print(
    `${output}: ${icon.shapes[0].length / 3} vertices, ${icon.compressed ? 'RLE' : 'raw'} texture, ${bytes.length} bytes`,
  );
}

/** Defines `psu-pack icon create`. */
export function defineCreate(command: Command): void {
  command
    .description('make an icon from a picture, on a slab or on your own model')
    .argument('<picture>', 'a PNG of any size, which becomes the 128×128 texture')
    .requiredOption('-o, --output <file>', 'the icon file to write')
    .option('--model <file>', 'an OBJ or GLB model, which is centred and scaled')
    .option('--matte <rrggbb>', 'the colour behind transparent parts (default: 000000)', parseColor)
    .option('-f, --force', 'replace an existing file')
    .action(create);
  addExamples(command, [
    'psu-pack icon create logo.png -o list.icn',
    'psu-pack icon create skin.png --model ship.glb -o list.icn',
  ]);
}
