// Files whose boxes lie under no keystream. Several layouts share a length, so the boxes themselves decide.

import { copyBytes, type Finding, isFilledWith, SavekitError } from '@savekit/bytes';
import { detectPokemon } from '../../entity/index';
import { checkSave } from '../../save/index';
import { type DumpedPokemon, dumpedAt } from '../dumped';
import { type BackupGame, type BackupGeneration, BOX_ENTITY_SIZE, GAMES, GENERATIONS, namePositions } from '../games';
import { decrypted, isIntact, isPokemon } from '../position/entity';
import { warning } from '../warning';

/** The boxes of a file that needs no key. None of its Pokémon is a ghost. */
export interface PlainDump {
  readonly kind: 'main' | 'ramsav' | 'box-dump';
  readonly generation: BackupGeneration;
  /** Undefined for a box dump, which does not say. */
  readonly game: BackupGame | undefined;
  readonly pokemon: DumpedPokemon[];
  readonly findings: Finding[];
}

interface PlainLayout {
  readonly kind: PlainDump['kind'];
  readonly size: number;
  readonly offset: number;
  /** Gives the number of boxes. */
  readonly generation: BackupGeneration;
  readonly game?: BackupGame;
}

const LAYOUTS: readonly PlainLayout[] = [
  ...GAMES.map(
    ({ game, generation, mainSize, mainBoxes }) =>
      ({ kind: 'main', size: mainSize, offset: mainBoxes, generation, game }) as const,
  ),
  { kind: 'ramsav', size: 0x70000, offset: 0x1ef38, generation: 6, game: 'xy' },
  { kind: 'ramsav', size: 0x70000, offset: 0x2f794, generation: 6, game: 'oras' },
  { kind: 'box-dump', size: 0x34ad0, offset: 0, generation: 6 },
  { kind: 'box-dump', size: 0x36600, offset: 0, generation: 7 },
  { kind: 'box-dump', size: 0x36600, offset: 4, generation: 6 },
  { kind: 'box-dump', size: 0x36600, offset: 8, generation: 6 },
];

/** The boxes as one layout reads them. */
export interface PlainBoxes {
  readonly layout: PlainLayout;
  readonly generation: BackupGeneration;
  /** The decrypted Pokémon, by position. */
  readonly entities: Map<number, Uint8Array>;
  readonly damaged: number[];
  /** How many positions hold a Pokémon or an enciphered empty. Plain zeros are no evidence of boxes. */
  readonly evidence: number;
}

/** A dump of 31 boxes may come from either generation. */
function generationOf(layout: PlainLayout, entities: Iterable<Uint8Array>): BackupGeneration {
  if (layout.kind !== 'box-dump' || layout.offset > 0) return layout.generation;
  for (const entity of entities) {
    const detected = detectPokemon(entity);
    if (detected?.format === 'pk7' && !detected.alternatives.includes('pk6')) return 7;
  }
  return layout.generation;
}

function readBoxes(bytes: Uint8Array, layout: PlainLayout): PlainBoxes {
  const entities = new Map<number, Uint8Array>();
  const damaged: number[] = [];
  let evidence = 0;
  for (let position = 0; position < GENERATIONS[layout.generation].positions; position++) {
    const at = layout.offset + position * BOX_ENTITY_SIZE;
    const stored = bytes.subarray(at, at + BOX_ENTITY_SIZE);
    if (isFilledWith(stored, 0)) continue;
    // Some tools decrypt each Pokémon as they dump a box.
    const entity = isPokemon(stored) ? copyBytes(stored) : decrypted(stored);
    if (isPokemon(entity)) entities.set(position, entity);
    if (isIntact(entity) || isIntact(stored)) evidence++;
    else damaged.push(position);
  }
  return { layout, generation: generationOf(layout, entities.values()), entities, damaged, evidence };
}

/** The boxes in `bytes`, if they have the length of a keyless file and hold more entities than noise. */
export function findPlainBoxes(bytes: Uint8Array): PlainBoxes | undefined {
  return LAYOUTS.filter((layout) => layout.size === bytes.length)
    .map((layout) => readBoxes(bytes, layout))
    .sort((a, b) => b.evidence - a.evidence)
    .find(({ evidence, damaged }) => evidence > damaged.length);
}

function findingsFor(bytes: Uint8Array, { layout, damaged }: PlainBoxes): Finding[] {
  const findings: Finding[] = [];
  if (layout.kind === 'main' && checkSave(bytes).some((finding) => finding.severity === 'error')) {
    const message = "the save's checksums are wrong, so only its boxes were read";
    findings.push(warning('bad-checksum', message, 'the game will not load this file; keep an older backup'));
  }
  if (damaged.length > 0) {
    const message = `the data is damaged at ${namePositions(damaged)}`;
    findings.push(warning('damaged-positions', message, 'make the backup again'));
  }
  return findings;
}

/** Reads the boxes of a decrypted `main`, a ramsav or a box dump. */
export function dumpPlainBoxes(bytes: Uint8Array): PlainDump {
  const boxes = findPlainBoxes(bytes);
  if (!boxes) {
    throw new SavekitError('unknown-format', 'the file is not a Gen 6 or 7 backup: no boxes were found in it', {
      hint: 'give a whole save, battle video, ramsav or box dump',
    });
  }
  const { layout, generation, entities } = boxes;
  const pokemon = [...entities].map(([position, entity]) => dumpedAt(position, generation, entity));
  return { kind: layout.kind, generation, game: layout.game, pokemon, findings: findingsFor(bytes, boxes) };
}
