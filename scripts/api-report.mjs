// Usage: pnpm api [--update]     Compares each library's types and each command's help with the reports in api/.
// Released programs rely on both, so a change has to be made on purpose: run with --update, and commit the result.

import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entryPoints, packages, ROOT, run } from './workspace.mjs';

const REPORTS = join(ROOT, 'api');
const scratch = mkdtempSync(join(tmpdir(), 'savekit-api-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

function typesOf({ folder, manifest }, entryPoint) {
  return join(folder, 'dist', `${entryPoint.slice(manifest.name.length + 1) || 'index'}.d.ts`);
}

/** A secondary entry point leaves out the types that it names but does not export: the main one has them. */
function describeTypes(folder, types, isMain) {
  const configObject = {
    projectFolder: folder,
    mainEntryPointFilePath: types,
    newlineKind: 'lf',
    compiler: {
      overrideTsconfig: { files: [types], compilerOptions: { lib: ['es2023', 'dom'], types: [], skipLibCheck: true } },
    },
    apiReport: {
      enabled: true,
      reportFileName: 'report',
      reportFolder: scratch,
      reportTempFolder: scratch,
      includeForgottenExports: isMain,
    },
  };
  const config = ExtractorConfig.prepare({ configObject, packageJsonFullPath: join(folder, 'package.json') });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  const [, declarations] = /```ts\n(.*)```/s.exec(readFileSync(join(scratch, 'report.api.md'), 'utf8'));
  return `${declarations.replace(/^ *\/\/ (@public|\(undocumented\)|\(No @package).*\n/gm, '').trim()}\n`;
}

/** A command's help, then that of each subcommand that it lists. */
function describeCommand(script, words) {
  const help = run(process.execPath, [script, ...words.slice(1), '--help'], {
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
  }).stdout;
  const listed = /^Commands:\n(.*?)(\n\n|$(?!\n))/ms.exec(help)?.[1] ?? '';
  const subcommands = [...listed.matchAll(/^ {2}([a-z-]+)/gm)]
    .map(([, name]) => name)
    .filter((name) => name !== 'help');
  return [
    `$ ${words.join(' ')} --help\n${help}`,
    ...subcommands.map((name) => describeCommand(script, [...words, name])),
  ].join('\n');
}

function describePackage(found) {
  const { id, folder, manifest } = found;
  const commands = Object.entries(manifest.bin ?? {});
  if (commands.length > 0)
    return commands.map(([name, script]) => [`${name}.txt`, describeCommand(join(folder, script), [name])]);
  const sections = entryPoints(found).map((name) => {
    return `## ${name}\n\n\`\`\`ts\n${describeTypes(folder, typesOf(found, name), name === manifest.name)}\`\`\`\n`;
  });
  return [[`${id}.md`, sections.join('\n')]];
}

/** Compiles a tool author's program against the built types, strictly. */
function checkUsage(published) {
  const paths = published.flatMap((found) => entryPoints(found).map((name) => [name, [typesOf(found, name)]]));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    module: 'node16',
    types: [],
    paths: Object.fromEntries(paths),
  };
  const project = join(scratch, 'tsconfig.json');
  writeFileSync(project, JSON.stringify({ compilerOptions, files: [join(ROOT, 'scripts/api-usage.mts')] }));
  run(process.execPath, ['node_modules/typescript/bin/tsc', '--project', project]);
}

const published = packages().filter(({ manifest }) => !manifest.private);
checkUsage(published);
const reports = new Map(published.flatMap(describePackage));

if (process.argv.includes('--update')) {
  rmSync(REPORTS, { recursive: true, force: true });
  mkdirSync(REPORTS);
  for (const [name, text] of reports) writeFileSync(join(REPORTS, name), text);
} else {
  const stored = (name) => (existsSync(join(REPORTS, name)) ? readFileSync(join(REPORTS, name), 'utf8') : undefined);
  const changed = [...new Set([...reports.keys(), ...readdirSync(REPORTS)])].filter(
    (name) => stored(name) !== reports.get(name),
  );
  for (const name of changed) console.error(`error: api/${name} no longer matches what is built`);
  if (changed.length > 0) {
    console.error('  hint: run "pnpm api --update" and read the diff; a released name or flag may not be removed');
    process.exit(1);
  }
  console.log(`${reports.size} API reports match.`);
}
