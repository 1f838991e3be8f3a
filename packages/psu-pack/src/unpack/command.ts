import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { FILE_MODE, FOLDER_MODE, MODE, type Ps2Save } from '@ps2/filetypes';
import { writePsuToml } from '@ps2/project';
import { clockToUnix, formatClockTime, isRealClockTime } from '@savekit/bytes';
import {
  addExamples,
  assertCanWrite,
  assertDistinctOutputs,
  type Command,
  inform,
  plural,
  print,
  safeFileName,
  uniqueFileNames,
  warn,
  withFileErrors,
  writeOutput,
} from '@savekit/cli-kit';
import { sortByName } from '@savekit/project-internal';
import { CONSOLE_UTC_OFFSET, nameProblem } from '@savekit/ps2-internal';
import { readArchive } from '../info/archive';

interface Flags {
  readonly output?: string;
  readonly force?: boolean;
  readonly ignoreChecksum?: boolean;
}

const PSU_TOML = 'psu.toml';

/** Whether psu.toml can hold this name, and packing would accept it. */
const isPackable = (name: string): boolean => !nameProblem(name) && !/\p{Cs}/u.test(name);

/** The psu.toml that packs the files, under their names on disk, into a save like this one. */
function describeProject(save: Ps2Save, namesOnDisk: readonly string[]): string {
  const renamed = save.files.flatMap(({ name }, index) =>
    name !== namesOnDisk[index] && isPackable(name) && save.files.findIndex((other) => other.name === name) === index
      ? [[namesOnDisk[index], name]]
      : [],
  );
  const isSorted = sortByName(save.files).every((file, index) => file === save.files[index]);
  const config = {
    name: isPackable(save.name) ? save.name : safeFileName(save.name),
    timestamp:
      isRealClockTime(save.modified) && save.modified.year <= 9999 ? formatClockTime(save.modified) : undefined,
    include: namesOnDisk,
    keep_order: isSorted ? undefined : true,
  };
  return writePsuToml({ config, rename: Object.fromEntries(renamed) });
}

/** A project has one time and the usual modes, so say when the save had more. */
function noteLosses(save: Ps2Save, path: string): void {
  const times = [save, ...save.files].flatMap(({ created, modified }) => [created, modified].map(formatClockTime));
  const hasOwnModes = save.mode !== FOLDER_MODE || save.files.some(({ mode }) => mode !== FILE_MODE);
  if (save.mode & MODE.ps1) {
    warn('this is a PS1 save, and packing the folder would make a PS2 one', {
      path,
      hint: '"psu-pack convert" keeps its kind',
    });
  } else if (new Set(times).size > 1 || hasOwnModes) {
    inform('Packing it again gives every file one time and the usual mode; "psu-pack convert" keeps their own.');
  }
}

function run(path: string, flags: Flags): void {
  const save = readArchive(path, flags);
  const folder = flags.output ?? safeFileName(save.name);
  const names = uniqueFileNames(
    save.files.map(({ name }) => name),
    [PSU_TOML],
  );
  const targets = [...names, PSU_TOML].map((name) => join(folder, name));
  assertDistinctOutputs([path], targets);
  for (const target of targets) assertCanWrite(target, flags);

  for (const [index, { name, data, modified }] of save.files.entries()) {
    const target = targets[index];
    if (name !== names[index]) {
      warn(`"${name}" cannot have that name on every disk, so it is written as "${names[index]}"`, { path });
    }
    writeOutput(target, data, flags);
    const time = new Date(clockToUnix(modified, CONSOLE_UTC_OFFSET) * 1000);
    if (isRealClockTime(modified)) withFileErrors('write', target, () => utimesSync(target, time, time));
  }
  writeOutput(join(folder, PSU_TOML), describeProject(save, names), flags);
  noteLosses(save, path);
  print(`${folder}: ${plural(save.files.length, 'file')} and ${PSU_TOML}`);
}

/** Defines `psu-pack unpack`. */
export function define(command: Command): void {
  command
    .argument('<file>', 'a PSU, MAX, CBS, XPS or PSV file')
    .option('-o, --output <folder>', "the folder to write (default: the save's name)")
    .option('-f, --force', 'replace files that are already there')
    .option('--ignore-checksum', 'take what can be read from an archive whose checksum is wrong')
    .action(run);
  addExamples(command, ['psu-pack unpack save.max -o my-save', 'psu-pack my-save -o save.psu']);
}
