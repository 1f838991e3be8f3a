import { CORPUS, hasCorpus } from './corpus';

/** Says once that tests on real files are skipped, or fails where they are required. */
export function setup(): void {
  if (hasCorpus) return;
  if (process.env.SAVEKIT_REQUIRE_CORPUS) throw new Error(`No corpus at ${CORPUS}; set SAVEKIT_CORPUS to its folder.`);
  console.log(`Skipping the tests on real files: no corpus at ${CORPUS} (set SAVEKIT_CORPUS).`);
}
