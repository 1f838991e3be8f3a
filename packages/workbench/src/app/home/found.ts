import type { GlyphName } from '../controls/glyph';
import type { Route } from '../shell/route';

/** Each kind of thing that a scan finds, in the order shown: its heading, and the screen that opens it. */
export const KINDS = {
  project: { heading: 'PS2 projects', screen: 'project', glyph: 'cube' },
  card: { heading: 'Memory cards', screen: 'cards', glyph: 'card' },
  pokemon: { heading: 'Pokémon', screen: 'pokemon', glyph: 'boxes' },
  bank: { heading: 'Pokémon banks', screen: 'pokemon', glyph: 'boxes' },
  backup: { heading: 'Encrypted 3DS backups', screen: 'key-break', glyph: 'key' },
  key: { heading: '3DS keys', screen: 'key-break', glyph: 'key' },
  archive: { heading: 'Save archives', screen: 'cards', glyph: 'file' },
  entity: { heading: 'Single Pokémon', screen: 'pokemon', glyph: 'file' },
  gift: { heading: 'Wonder cards', screen: 'pokemon', glyph: 'file' },
} as const satisfies Record<string, { heading: string; screen: Route['screen']; glyph: GlyphName }>;

/** Something that the workbench can open. One file can be several: a card, and the Pokémon saves on it. */
export interface Found {
  readonly kind: keyof typeof KINDS;
  readonly path: string;
  readonly title: string;
  readonly detail: string;
  /** The games of a Pokémon save, such as `Sword/Shield`. */
  readonly game?: { readonly title: string; readonly generation: number };
}

/** Whether this is one of the copies that saving keeps. They are listed apart, so that none is edited by mistake. */
export function isBackupCopy(path: string): boolean {
  return /\.bak$/i.test(path);
}
