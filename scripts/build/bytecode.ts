import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

/** Bytecode is several times the size of its source. Larger files are tables or rarely used, and gain little. */
const MAX_SOURCE_LENGTH = 200_000;

function compileWhole(source: string): Buffer {
  // V8 otherwise compiles a function only when it is first called. The flag must be back before the
  // bytecode is taken, since that records the flags which it is good for.
  setFlagsFromString('--no-lazy');
  const script = new Script(`(function(exports,require,module,__dirname){${source}\n})`);
  setFlagsFromString('--lazy');
  return script.createCachedData();
}

/** Makes launcher.cjs the command's dist/bin.cjs, and leaves beside it the bytecode that it looks for. */
export function addLauncher(): void {
  const cache = `dist/bytecode-${process.version}-${process.arch}`;
  mkdirSync(cache, { recursive: true });
  for (const name of readdirSync('dist').filter((file) => file.endsWith('.cjs') && file !== 'bin.cjs')) {
    const source = readFileSync(`dist/${name}`, 'utf8');
    // Only Node's own loader lets a file import ES modules, as `pkx run` does.
    if (source.length > MAX_SOURCE_LENGTH || source.includes('import(')) continue;
    writeFileSync(`${cache}/${name}.bin`, compileWhole(source));
  }
  copyFileSync('../../scripts/build/launcher.cjs', 'dist/bin.cjs');
  chmodSync('dist/bin.cjs', 0o755);
}
