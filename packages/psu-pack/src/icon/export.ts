import { basename, extname, join, parse } from 'node:path';
import { type Icon, writeMtl, writeObj } from '@ps2/filetypes';
import { SavekitError } from '@savekit/bytes';
import {
  addExamples,
  assertCanWrite,
  assertDistinctOutputs,
  type Command,
  print,
  usageError,
  warn,
  writeOutput,
} from '@savekit/cli-kit';
import { writePng } from './png';
import { type IconRole, openIcon, roleOption } from './source';

interface Options {
  readonly output: string;
  readonly icon: IconRole;
  readonly force?: boolean;
}

type Files = [path: string, content: Uint8Array | string][];
type Exporter = (icon: Icon, output: string, input: string) => Files | Promise<Files>;

const exportTexture: Exporter = ({ texture }, output, input) => {
  if (texture) return [[output, writePng(texture)]];
  throw new SavekitError('no-texture', 'the icon has no texture, only vertex colours', {
    path: input,
    hint: 'export it as .glb or .obj, or draw it with "psu-pack icon render"',
  });
};

const exportObj: Exporter = (icon, output, input) => {
  if (icon.shapes.length > 1) {
    const message = `OBJ keeps only the first of its ${icon.shapes.length} shapes`;
    warn(message, { path: input, hint: 'export it as .glb to keep the animation' });
  }
  if (!icon.texture) return [[output, writeObj(icon)]];
  // A space separates one name from the next in an OBJ, and "#" starts a comment.
  const { dir, name } = parse(output);
  const [mtl, png] = ['mtl', 'png'].map((extension) => join(dir, `${name.replace(/[\s#]/g, '_')}.${extension}`));
  return [
    [output, writeObj(icon, basename(mtl))],
    [mtl, writeMtl(basename(png))],
    [png, writePng(icon.texture)],
  ];
};

const exportGlb: Exporter = async (icon, output) => {
  const { writeGlb } = await import('./gltf');
  return [[output, await writeGlb(icon, icon.texture && writePng(icon.texture))]];
};

const EXPORTERS = new Map([
  ['.png', exportTexture],
  ['.obj', exportObj],
  ['.glb', exportGlb],
]);

async function exportIcon(input: string, { output, icon: role, force }: Options): Promise<void> {
  const exporter = EXPORTERS.get(extname(output).toLowerCase());
  if (!exporter) throw usageError(`the name "${output}" does not tell a format`, 'end it in .png, .obj or .glb');
  const { icon } = await openIcon(input, role);
  const files = await exporter(icon, output, input);
  const paths = files.map(([path]) => path);
  assertDistinctOutputs([input], paths);
  for (const path of paths) assertCanWrite(path, { force });
  for (const [path, content] of files) {
    writeOutput(path, content, { force, reproducible: true });
    print(path);
  }
}

/** Defines `psu-pack icon export`. */
export function defineExport(command: Command): void {
  command
    .description("write an icon's texture as PNG, or its model as OBJ or GLB")
    .argument('<icon>', 'an icon file, a save in any archive format, or a project folder')
    .requiredOption('-o, --output <file>', 'a .png, an .obj (with its .mtl and .png) or a .glb (with animation)')
    .addOption(roleOption())
    .option('-f, --force', 'replace existing files')
    .action(exportIcon);
  addExamples(command, ['psu-pack icon export list.icn -o texture.png', 'psu-pack icon export save.max -o icon.glb']);
}
