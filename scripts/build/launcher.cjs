#!/usr/bin/env node
// Starts a built command. Compiling is about half of a short run, so the build leaves V8's bytecode for
// each file in a folder named for the Node that made it. Any other Node compiles the files as usual.

const { existsSync, readFileSync } = require('node:fs');
const { Script } = require('node:vm');

const cache = `${__dirname}/bytecode-${process.version}-${process.arch}`;
const modules = new Map();

function load(name) {
  if (!name.startsWith('./') || !existsSync(`${cache}/${name}.bin`)) return require(name);
  if (!modules.has(name)) {
    const filename = `${__dirname}/${name}`;
    const source = `(function(exports,require,module,__dirname){${readFileSync(filename, 'utf8')}\n})`;
    const module = { exports: {} };
    modules.set(name, module);
    // V8 checks the bytecode against its own version and flags, and ignores it if they differ.
    const script = new Script(source, { filename, cachedData: readFileSync(`${cache}/${name}.bin`) });
    script.runInThisContext()(module.exports, load, module, __dirname);
  }
  return modules.get(name).exports;
}

load('./main.cjs');
