// Bundles a family with the source that it tests, and puts a counter, a probe, on every branch of that source.

import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../workspace.mjs';

const { build } = createRequire(import.meta.resolve('tsup'))('esbuild');

const SHORT_CIRCUITS = [
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
];
const LONGEST_WORD = 32;

/** The children of a node that may or may not run. */
function branchesOf(node) {
  if (ts.isIfStatement(node)) return [node.thenStatement, node.elseStatement];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node) && SHORT_CIRCUITS.includes(node.operatorToken.kind)) return [node.right];
  if (ts.isIterationStatement(node, false)) return [node.statement];
  if (ts.isCaseOrDefaultClause(node)) return [node.statements[0]];
  if (ts.isCatchClause(node)) return [node.block];
  return ts.isFunctionLike(node) ? [node.body] : [];
}

/** The texts to put before and after a branch. None has a line break, so stack traces keep their line numbers. */
function wrapping(branch, probe) {
  const count = `__hits[${probe}]++`;
  if (ts.isBlock(branch)) return { at: branch.getStart() + 1, before: `${count};`, after: '' };
  if (ts.isCaseOrDefaultClause(branch.parent)) return { at: branch.getStart(), before: `${count};`, after: '' };
  const [before, after] = ts.isStatement(branch) ? [`{${count};`, '}'] : [`(${count},`, ')'];
  return { at: branch.getStart(), before, after };
}

/** A file's source with probes. Adds their places to `probes`, and the file's literals to `literals`. */
function instrument(path, { probes, literals }) {
  const text = readFileSync(path, 'utf8');
  const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const file = relative(join(ROOT, 'packages'), path).replaceAll('\\', '/');
  const pieces = [];
  let copied = 0;
  const insert = (at, piece) => {
    pieces.push(text.slice(copied, at), piece);
    copied = at;
  };
  const visit = (node) => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
    if (ts.isNumericLiteral(node)) literals.push({ file, value: Number(node.text) });
    if (ts.isStringLiteral(node) && node.text.length <= LONGEST_WORD) literals.push({ file, value: node.text });
    if (!branchesOf(node.parent).includes(node)) return void ts.forEachChild(node, visit);
    const { at, before, after } = wrapping(node, probes.length);
    probes.push({ file, line: source.getLineAndCharacterOfPosition(at).line + 1 });
    insert(at, before);
    ts.forEachChild(node, visit);
    insert(node.end, after);
  };
  ts.forEachChild(source, visit);
  return pieces.join('') + text.slice(copied);
}

function probePlugin(found) {
  return {
    name: 'probes',
    setup(bundler) {
      // Seeds borrow the tests' makers of files. Without the test kit, none of those can read the corpus.
      bundler.onResolve({ filter: /^@savekit\/test-kit$/ }, ({ path }) => ({ path, namespace: 'absent' }));
      bundler.onLoad({ filter: /.*/, namespace: 'absent' }, () => ({ contents: 'module.exports = {}' }));
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) =>
        /node_modules|\.testing\.ts$/.test(path) ? undefined : { contents: instrument(path, found), loader: 'ts' },
      );
    },
  };
}

/** Writes a script in `folder` that fuzzes a family, and gives its path. */
export async function bundleFamily(family, folder) {
  const found = { probes: [], literals: [] };
  const script = join(folder, 'fuzz.cjs');
  const entry = `import * as family from './families/${family}.mjs';
    import { main } from './engine.mjs';
    main(family, { ...__found, hits: __hits }, JSON.parse(process.argv[2]));`;
  await build({
    stdin: { contents: entry, resolveDir: join(ROOT, 'scripts/fuzz') },
    banner: {
      js: "'use strict'; const __found = require('./probes.json'), __hits = new Int32Array(__found.probes.length);",
    },
    outfile: script,
    bundle: true,
    platform: 'node',
    target: 'node20',
    sourcemap: true,
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    loader: { '.toml': 'text', '.cfg': 'text' },
    plugins: [probePlugin(found)],
    logOverride: { 'import-is-undefined': 'error' },
  });
  writeFileSync(join(folder, 'probes.json'), JSON.stringify(found));
  return script;
}
