import { type Ps2Save, readMax, readPsu, readPsv, readXps, type SaveFormat, sizeOnCard } from '@ps2/filetypes';
import { SavekitError } from '@savekit/bytes';
import {
  addExamples,
  type Command,
  formatTable,
  parseInput,
  plural,
  print,
  printJson,
  readInput,
} from '@savekit/cli-kit';
import { archiveFormatOf, MAX_ARCHIVE_BYTES } from './archive';
import { describeSave, describeTime, describeTitle } from './describe-save';

interface Flags {
  readonly json?: boolean;
}

const READERS = { psu: readPsu, max: readMax, xps: readXps, psv: readPsv };

/** The zlib code that CBS needs builds its tables as it loads, so it is loaded for no other format. */
async function readAs(format: SaveFormat, path: string): Promise<Ps2Save> {
  if (format === 'cbs') return (await import('./archive')).readArchive(path);
  return parseInput(path, MAX_ARCHIVE_BYTES, READERS[format]);
}

async function showArchive(path: string, kind: SaveFormat, { json }: Flags): Promise<void> {
  const save = await readAs(kind, path);
  if (json) {
    printJson({ kind, saves: [describeSave(save)] });
    return;
  }
  const summary = [
    ['format', kind.toUpperCase()],
    ['name', save.name],
    ['title', describeTitle(save).lines?.filter(Boolean).join(' / ') ?? '-'],
    ['modified', describeTime(save.modified) ?? '-'],
    ['size', `${plural(save.files.length, 'file')}, ${sizeOnCard(save) / 1024} KB on a card`],
  ];
  const files = save.files.map(({ name, data, modified }) => [name, data.length, describeTime(modified) ?? '-']);
  print(...formatTable(summary), '', ...formatTable([['File', 'Bytes', 'Modified'], ...files], [1]));
}

/** Rows of key and value, with a table's keys spelled as `table.key` and a list of tables one to a row. */
function toRows(key: string, value: unknown): string[][] {
  if (value === undefined) return [];
  if (typeof value !== 'object' || value === null) return [[key, String(value)]];
  if (Array.isArray(value) && value.every((item) => typeof item !== 'object')) return value.map((item) => [key, item]);
  const entries = Object.entries(value);
  if (entries.length > 0 && entries.every(([, inner]) => typeof inner === 'number')) {
    return [[key, entries.map(([name, number]) => `${name} ${Number(number.toFixed(3))}`).join(', ')]];
  }
  return entries.flatMap(([name, inner]) => toRows(key ? `${key}.${name}` : name, inner));
}

async function showLooseFile(path: string, { json }: Flags): Promise<void> {
  const bytes = readInput(path, MAX_ARCHIVE_BYTES);
  const { describeLooseFile } = await import('./loose-file');
  try {
    const description = describeLooseFile(bytes);
    if (json) printJson(description);
    else print(...formatTable(toRows('', description)));
  } catch (error) {
    // The project library calls any psu.toml by that name; this one may have another.
    throw error instanceof SavekitError ? new SavekitError(error.code, error.message, { ...error, path }) : error;
  }
}

async function run(path: string, flags: Flags): Promise<void> {
  const format = archiveFormatOf(path);
  if (format) return showArchive(path, format, flags);
  const cards = await import('../card/info');
  return cards.isCardPath(path) ? cards.showCardInfo(path, flags) : showLooseFile(path, flags);
}

/** Defines `psu-pack info`. */
export function define(command: Command): void {
  command
    .argument('<file>', 'an archive, a memory card, an icon, an icon.sys, a title.cfg or a psu.toml')
    .option('--json', 'print one JSON object')
    .action(run);
  addExamples(command, ['psu-pack info save.max', 'psu-pack info Mcd001.ps2 --json', 'psu-pack info my-app/icon.sys']);
}
