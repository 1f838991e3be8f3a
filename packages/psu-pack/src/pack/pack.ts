import { resolve } from 'node:path';
import { type Finding, type Ps2Save, sizeOnCard } from '@ps2/filetypes';
import { formatClockTime, SavekitError, toFinding, withDetails } from '@savekit/bytes';
import {
  clearProgress,
  failsCheck,
  plural,
  print,
  printJson,
  report,
  showProgress,
  writeOutput,
} from '@savekit/cli-kit';
import { writePsuParts } from '@savekit/ps2-internal';
import { formatOfPath } from '../convert/formats';
import { buildOpenProject, type LoadOptions, type OpenProject, openProject, withProjectPaths } from '../project/load';
import { assertReplaceable, entriesHolding, type OutputOptions, outputPathOf } from './output';
import { ReusedMemory } from './reused-memory';

/** The flags of a pack. */
export interface PackOptions extends OutputOptions, Pick<LoadOptions, 'timestamp' | 'skipMissing'> {
  readonly strict?: boolean;
  readonly json?: boolean;
}

/** What was written for one project, as `--json` prints it. */
interface Packed {
  readonly output: string;
  readonly name: string;
  readonly timestamp: string;
  readonly size: number;
  readonly sizeOnCard: number;
  readonly files: readonly { readonly name: string; readonly size: number }[];
}

interface Result extends Partial<Packed> {
  readonly path: string;
  readonly ok: boolean;
  readonly findings: readonly Finding[];
}

interface Job {
  readonly project: OpenProject;
  readonly output: string;
}

const failure = (path: string, error: unknown, before: readonly Finding[] = []): Result => ({
  path,
  ok: false,
  findings: [...before, toFinding(error)],
});

function plan(folder: string, options: PackOptions): Job | Result {
  try {
    const project = openProject(folder);
    return { project, output: outputPathOf(project, options) };
  } catch (error) {
    return failure(folder, error);
  }
}

/** Fails every job whose output another one shares, ignoring case as Windows and macOS do. */
function refuseSharedOutputs(jobs: readonly (Job | Result)[]): (Job | Result)[] {
  const keyOf = (job: Job): string => resolve(job.output).toLowerCase();
  const folders = new Map<string, string[]>();
  for (const job of jobs) {
    if (!('ok' in job)) folders.set(keyOf(job), [...(folders.get(keyOf(job)) ?? []), job.project.path]);
  }
  return jobs.map((job) => {
    const sharing = 'ok' in job ? [] : (folders.get(keyOf(job)) ?? []);
    if ('ok' in job || sharing.length === 1) return job;
    const details = { path: job.project.path, hint: 'give each project its own name, or pack them one by one with -o' };
    const message = `${sharing.join(' and ')} would overwrite each other in ${job.output}`;
    return failure(job.project.path, new SavekitError('output-clash', message, details));
  });
}

async function encode(save: Ps2Save, output: string): Promise<Uint8Array[]> {
  const format = formatOfPath(output) ?? 'psu';
  if (format === 'psu') return writePsuParts(save);
  const { writeSave } = await import('./other-formats');
  return [withDetails({ path: output }, () => writeSave(save, format))];
}

async function packJob({ project, output }: Job, options: PackOptions, memory: ReusedMemory): Promise<Result> {
  let findings: Finding[] = [];
  try {
    assertReplaceable(output);
    const omit = entriesHolding(output, project.path);
    const built = await buildOpenProject(project, { ...options, omit, allocate: memory.allocatorFor(project.entries) });
    findings = withProjectPaths(project.path, built.findings);
    if (failsCheck(findings, options.strict)) {
      const message = `nothing was written, because of ${plural(findings.length, 'warning')} and --strict`;
      throw new SavekitError('strict', message, { path: project.path, hint: 'fix them, or pack without --strict' });
    }
    const { save } = built;
    const parts = await encode(save, output);
    writeOutput(output, parts, { force: true, reproducible: true });
    const packed: Packed = {
      output,
      name: save.name,
      timestamp: formatClockTime(save.modified),
      size: parts.reduce((total, { length }) => total + length, 0),
      sizeOnCard: sizeOnCard(save),
      files: save.files.map(({ name, data }) => ({ name, size: data.length })),
    };
    return { path: project.path, ok: true, ...packed, findings };
  } catch (error) {
    return failure(project.path, error, findings);
  }
}

function announce({ ok, output, files = [], size, sizeOnCard = 0, findings }: Result, json = false): void {
  for (const finding of findings) report(finding);
  if (!ok || json) return;
  print(`${output}: ${plural(files.length, 'file')}, ${size} bytes, ${sizeOnCard / 1024} KB on a card`);
}

/** Packs each project and reports on it. One that fails does not stop the others. Gives whether all succeeded. */
export async function packProjects(folders: readonly string[], options: PackOptions): Promise<boolean> {
  const jobs = refuseSharedOutputs(folders.map((folder) => plan(folder, options)));
  const memory = new ReusedMemory();
  const results: Result[] = [];
  for (const job of jobs) {
    showProgress(results.length, jobs.length);
    const result = 'ok' in job ? job : await packJob(job, options, memory);
    clearProgress(jobs.length);
    announce(result, options.json);
    results.push(result);
  }
  const ok = results.every((result) => result.ok);
  if (options.json) printJson({ ok, results });
  return ok;
}
