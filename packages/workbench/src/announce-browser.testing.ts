import { chromiumPath } from './browser.testing';

/** Says once that the browser tests are skipped, or fails where they are required. */
export function setup() {
  if (chromiumPath) return;
  if (process.env.SAVEKIT_REQUIRE_BROWSER) throw new Error('No Chromium on the PATH; set SAVEKIT_CHROMIUM.');
  console.log("Skipping the workbench's browser tests: no Chromium on the PATH (set SAVEKIT_CHROMIUM).");
}
