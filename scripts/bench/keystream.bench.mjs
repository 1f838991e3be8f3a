// Savekit against keysavcore, called as a black box, on the same simulated backups: speed, how many Pokémon each is
// certain of, and whether keysavcore opens our keys.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'tsup';
import {
  breakSaveKey,
  breakVideoKey,
  dumpEncryptedSave,
  keyFileName,
  readKey,
  writeKey,
} from '../../packages/pkx-core/dist/index.js';
import { ROOT } from '../workspace.mjs';
import { installPeer, measure, printRatio, scratch } from './harness.mjs';

const stable = installPeer('keysavcore', '0.19.4')('keysavcore');
const alpha = installPeer('keysavcore', '0.23.0-alpha.0')('keysavcore');
const TARGET = { atLeast: 5 };

/** The tests' simulator is TypeScript, and is in no package's build. */
async function loadSimulator() {
  const outDir = scratch();
  const names = ['console', 'files', 'survey'];
  const source = (name) => join(ROOT, `packages/pkx-core/src/keystream/simulator/${name}.testing.ts`);
  await build({
    entry: Object.fromEntries(names.map((name) => [name, source(name)])),
    outDir,
    format: 'esm',
    outExtension: () => ({ js: '.mjs' }),
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    config: false,
    silent: true,
  });
  const modules = names.map((name) => import(pathToFileURL(join(outDir, `${name}.mjs`))));
  return Object.assign({}, ...(await Promise.all(modules)));
}

const { SimulatedConsole, score, survey, videoSlot } = await loadSimulator();

/** Only the alpha reads Ultra Sun and Ultra Moon. */
const peerFor = (game) => (game === 'usum' ? alpha : stable);

/** Gives keysavcore an empty store that does no file work, and returns a function that gives the key put in it. */
function useEmptyStore(peer) {
  let held;
  const keep = (key) => {
    held = key;
    key.setKeyStore?.(store);
  };
  const store = {
    getSaveKey: async () => held ?? Promise.reject(Object.assign(new Error(), { name: 'NoKeyAvailableError' })),
    setSaveKey: keep,
    setOrMergeSaveKey: keep,
    persistSaveKey() {},
  };
  peer.setKeyStore(store);
  return () => held;
}

async function theirDump(peer, bytes, { scan = false } = {}) {
  const reader = await peer.loadSav(bytes);
  if (scan) reader.scanSlots();
  return reader.getAllPkx();
}

async function compareSpeed(game) {
  const peer = peerFor(game);
  const device = new SimulatedConsole(game);
  const pair = device.procedure();
  const { bytes } = device.fill().save().fill().save().backup();
  const theirBreak = async () => {
    const keyOf = useEmptyStore(peer);
    await peer.breakSav(...pair);
    return keyOf();
  };
  const report = (label, { ours, theirs }) =>
    printRatio(`${game}: ${label}, keysavcore / Savekit`, theirs, ours, TARGET);
  report('break a key', await measure({ ours: () => breakSaveKey(...pair), theirs: theirBreak }));

  const fresh = breakSaveKey(...pair).key;
  const theirKey = (await theirBreak()).keyData;
  const theirFresh = Uint8Array.from(theirKey);
  const theirScan = () => {
    theirKey.set(theirFresh);
    return theirDump(peer, bytes, { scan: true });
  };
  report('first scan of full boxes', await measure({ ours: () => dumpEncryptedSave(bytes, fresh), theirs: theirScan }));

  const taught = dumpEncryptedSave(bytes, fresh).key;
  const counts = [dumpEncryptedSave(bytes, taught).pokemon.length, (await theirDump(peer, bytes)).length];
  console.log(`  ${game}: a full dump gives us ${counts[0]} Pokémon, and keysavcore ${counts[1]}`);
  report(
    'full dump',
    await measure({ ours: () => dumpEncryptedSave(bytes, taught), theirs: () => theirDump(peer, bytes) }),
  );
}

const asOurs = ({ box, slot, isGhost, data }) => ({ box, slot, ghost: isGhost, bytes: Uint8Array.from(data) });

async function compareCertainty() {
  const totals = {};
  const add = (name, counts) => {
    totals[name] ??= {};
    for (const [kind, count] of Object.entries(counts)) totals[name][kind] = (totals[name][kind] ?? 0) + count;
  };
  for (const { game, language, pair, filled } of survey()) {
    const ours = score(dumpEncryptedSave(filled.bytes, breakSaveKey(...pair).key).pokemon, filled);
    add('Savekit, all languages', ours);
    // keysavcore makes no key for Korean or Chinese games.
    if (language >= 8) continue;
    const peer = peerFor(game);
    const keyOf = useEmptyStore(peer);
    await peer.breakSav(...pair);
    const theirs = await theirDump(peer, filled.bytes, { scan: true });
    add('Savekit, where keysavcore works', ours);
    add('keysavcore', score(theirs.map(asOurs), filled));
    add(
      "Savekit, with keysavcore's scanned keys",
      score(dumpEncryptedSave(filled.bytes, readKey(keyOf().keyData)).pokemon, filled),
    );
  }
  for (const [name, counts] of Object.entries(totals)) {
    const parts = Object.entries(counts).map(([kind, count]) => `${count} ${kind}`);
    console.log(`  ${name.padEnd(44)} ${parts.join(', ')}`);
  }
}

async function checkOurKeysOpen() {
  const device = new SimulatedConsole('sm');
  const { key: fresh } = breakSaveKey(...device.procedure());
  const backup = device.fill().save().fill().save().backup();
  const { member, record } = videoSlot(7);
  const kept = member();
  const videos = [record([kept]), record([member(), kept])];
  const folder = scratch();
  for (const key of [dumpEncryptedSave(backup.bytes, fresh).key, breakVideoKey(...videos).key]) {
    writeFileSync(join(folder, keyFileName(key)), writeKey(key));
  }
  const store = new stable.KeyStoreFileSystem(folder);
  stable.setKeyStore(store);
  const { certain } = score((await theirDump(stable, backup.bytes)).map(asOurs), backup);
  const members = (await stable.loadBv(videos[1])).getAllPkx()[0].length;
  await store.close();
  console.log(`  keysavcore with our key files: ${certain} of 960 boxed Pokémon, ${members} of 2 team members`);
  if (certain !== 960 || members !== 2) process.exitCode = 1;
}

await compareCertainty();
await checkOurKeysOpen();
for (const game of ['xy', 'sm', 'usum']) await compareSpeed(game);
