import { copyBytes, type Finding, SavekitError, toFinding } from '@savekit/bytes';
import { openSession, type Session } from './session';
import { type Contents, readContents } from './storage/contents';

/** How to repair a save. */
export interface RepairOptions {
  /**
   * What to keep when the latest of a Gen 3 to 5 game's two copies is damaged and the other is not. By default
   * the latest is resealed, unless it has lost a part or a Pokémon; then the backup replaces it.
   */
  readonly keep?: 'latest' | 'backup';
}

/** A repaired save, and what it took. */
export interface RepairResult {
  /** A save whose seals are all good. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** What was put right. */
  readonly mended: Finding[];
  /** The damage that could not be undone: `latest-copy-lost`, and whatever `checkSave` still finds. */
  readonly lost: Finding[];
}

/** What is wrong with a save whose contents have been read. */
export function findingsOf({ container, storage }: Session, contents: Contents): Finding[] {
  return [...container.verify(), ...storage.check(), ...contents.findings];
}

/** Checks every seal and every slot. An `error` means that the game would not load the save as it is. */
export function checkSave(bytes: Uint8Array): Finding[] {
  try {
    const session = openSession(bytes);
    return findingsOf(session, readContents(session));
  } catch (error) {
    return [toFinding(error)];
  }
}

/** How much is wrong inside a save, whatever its seals say. */
function countFaults(session: Session): number {
  return session.storage.check().length + readContents(session).findings.length;
}

function isBackup({ container }: Session): boolean {
  return container.verify().some((finding) => finding.code === 'using-backup');
}

function chooseCopy(bytes: Uint8Array, { keep }: RepairOptions): Session {
  const intact = openSession(bytes, 'intact');
  if (!isBackup(intact) || keep === 'backup') return intact;
  const latest = openSession(bytes, 'newest');
  const isSound = latest.descriptor === intact.descriptor && countFaults(latest) <= countFaults(intact);
  return isSound || keep === 'latest' ? latest : intact;
}

const LATEST_COPY_LOST: Finding = {
  severity: 'warning',
  code: 'latest-copy-lost',
  message: 'the damaged latest copy was replaced by the one before it, so what was played in between is gone',
  path: '',
};

function reseal({ container, storage }: Session): Uint8Array<ArrayBuffer> {
  storage.finish?.();
  const repaired = copyBytes(container.seal(true));
  const left = openSession(repaired).container.verify();
  const error = left.find((finding) => finding.severity === 'error');
  if (!error) return repaired;
  throw new SavekitError('beyond-repair', `new seals cannot mend this save: ${error.message}`, {
    hint: error.hint ?? 'its Pokémon can still be read and exported',
  });
}

/** Gives a save fresh seals, so that its game loads it. Throws `beyond-repair` if a part is gone and has no backup. */
export function repairSave(bytes: Uint8Array, options: RepairOptions = {}): RepairResult {
  const chosen = chooseCopy(bytes, options);
  const givenUp = isBackup(chosen) ? [LATEST_COPY_LOST] : [];
  const repaired = reseal(chosen);
  const left = checkSave(repaired);
  const isLeft = (old: Finding): boolean =>
    left.some(({ path, message }) => path === old.path && message === old.message);
  return { bytes: repaired, mended: checkSave(bytes).filter((old) => !isLeft(old)), lost: [...givenUp, ...left] };
}
