export { commandPath, type RunOptions, type RunResult, runCommand, runNode } from './command';
export { corpusPath, hasCorpus, readCorpus, readCorpusJson, sha256 } from './corpus';
export { runCommandExamples, runExamples } from './examples';
export { readFrozen } from './frozen';
export { repoPath } from './repo';
export { misaligned, scratchFolder } from './scratch';
