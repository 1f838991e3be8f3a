// A seal is a checksum, hash or signature that a game tests before it loads a save. Each format lists
// its seals once, and that list serves checking and writing alike.

import { equalBytes, type Finding, readU16 } from '@savekit/bytes';
import { badSeal, type Container } from './container';

/** One seal, bound to the bytes that it covers and to the place where it is kept. */
export interface Seal {
  /** The part of the save that it covers, such as `sector 3`. */
  readonly path: string;
  readonly kind: 'checksum' | 'hash' | 'signature';
  matches(): boolean;
  renew(): void;
}

/** A 16-bit checksum, kept at the start of each of `places`. */
export function checksumSeal(path: string, compute: () => number, ...places: Uint8Array[]): Seal {
  return {
    path,
    kind: 'checksum',
    matches() {
      const checksum = compute();
      return places.every((place) => readU16(place, 0) === checksum);
    },
    renew() {
      const checksum = compute();
      for (const place of places) place.set([checksum & 0xff, checksum >> 8]);
    },
  };
}

/** A hash of the whole save, kept in `place`. */
export function hashSeal(compute: () => Uint8Array, place: Uint8Array): Seal {
  return {
    path: 'the save',
    kind: 'hash',
    matches: () => equalBytes(compute(), place),
    renew: () => place.set(compute()),
  };
}

/** An error for each seal that does not match. */
export function verifySeals(seals: readonly Seal[]): Finding[] {
  return seals.filter((seal) => !seal.matches()).map((seal) => badSeal(seal.path, seal.kind));
}

/** What a format knows about one opened save. */
export interface SealedParts extends Pick<Container, 'game' | 'revision' | 'findBlock' | 'sync'> {
  /** The private copy that the seals are bound to. */
  readonly file: Uint8Array;
  /** The seals that the game needs, in the order in which they must be renewed. */
  readonly seals: readonly Seal[];
  /** Seals on what the game can do without: the previous save, the Hall of Fame, battle videos. */
  readonly spareSeals?: readonly Seal[];
  /** What was noticed on opening. */
  readonly findings?: readonly Finding[];
  /** Puts the edits into `file`, where blocks are not views of it. */
  beforeSealing?(repair: boolean): void;
}

/** The container that checks and renews a format's seals. None is computed until it is asked for. */
export function sealedContainer(parts: SealedParts): Container {
  const { game, revision, findBlock, sync, file, seals, spareSeals = [] } = parts;
  let badSpares: Seal[] = [];
  let findings: Finding[] | undefined;
  return {
    game,
    revision,
    findBlock,
    sync,
    verify() {
      if (!findings) {
        badSpares = spareSeals.filter((seal) => !seal.matches());
        const warnings = badSpares.map((seal): Finding => ({ ...badSeal(seal.path), severity: 'warning' }));
        findings = [...(parts.findings ?? []), ...verifySeals(seals), ...warnings];
      }
      return [...findings];
    },
    seal(repair = false) {
      parts.beforeSealing?.(repair);
      for (const seal of [...seals, ...spareSeals]) {
        if (repair || !badSpares.includes(seal)) seal.renew();
      }
      return file;
    },
  };
}
