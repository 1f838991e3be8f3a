import type { Names } from '@pkx/core';
import { formatDelimited } from '@savekit/cli-kit';
import type { Holding } from '../input/contents';
import { formatDate, genderName, languageName, namesOf, STATS } from './named';

type Row = Holding & { readonly path: string };
type Cell = string | number | boolean;

function placeCells(place: Holding['place']): Record<'box' | 'slot', Cell> {
  if (!place) return { box: '', slot: '' };
  if ('party' in place) return { box: 'party', slot: place.party + 1 };
  return { box: 'team' in place ? `team ${place.team + 1}` : place.box + 1, slot: place.slot + 1 };
}

type Column = (row: Row, named: ReturnType<typeof namesOf>) => Cell;

const statColumns = (field: 'ivs' | 'evs' | 'stats'): Record<string, Column> =>
  Object.fromEntries(STATS.map((stat) => [`${field}.${stat}`, ({ pokemon }: Row) => pokemon[field][stat]]));

/** Headings are spelled as `pkx edit` spells the fields. */
const COLUMNS: Record<string, Column> = {
  file: ({ path }) => path,
  box: ({ place }) => placeCells(place).box,
  slot: ({ place }) => placeCells(place).slot,
  format: ({ pokemon }) => pokemon.format,
  number: ({ pokemon }) => pokemon.species,
  species: (_, named) => named.species,
  form: (_, named) => named.form,
  nickname: ({ pokemon }) => pokemon.nickname,
  level: ({ pokemon }) => pokemon.level,
  gender: ({ pokemon }) => genderName(pokemon.gender),
  shiny: ({ pokemon }) => pokemon.shiny,
  isEgg: ({ pokemon }) => pokemon.isEgg,
  nature: (_, named) => named.nature,
  mintedNature: (_, named) => named.mintedNature,
  ability: (_, named) => named.ability,
  heldItem: (_, named) => named.heldItem,
  ...Object.fromEntries([1, 2, 3, 4].map((n): [string, Column] => [`moves.${n}`, (_, named) => named.moves[n - 1]])),
  ...statColumns('ivs'),
  ...statColumns('evs'),
  ...statColumns('stats'),
  hiddenPower: (_, named) => named.hiddenPower,
  exp: ({ pokemon }) => pokemon.exp,
  friendship: ({ pokemon }) => pokemon.friendship,
  ball: (_, named) => named.ball,
  otName: ({ pokemon }) => pokemon.otName,
  tid: ({ pokemon }) => pokemon.tid,
  sid: ({ pokemon }) => pokemon.sid,
  displayTid: ({ pokemon }) => pokemon.displayTid,
  pid: ({ pokemon }) => pokemon.pid,
  tsv: ({ pokemon }) => pokemon.tsv,
  esv: ({ pokemon }) => pokemon.esv,
  language: ({ pokemon }) => languageName(pokemon.language),
  originalGame: (_, named) => named.originalGame,
  metLevel: ({ pokemon }) => pokemon.metLevel,
  metLocation: (_, named) => named.metLocation,
  metDate: ({ pokemon }) => formatDate(pokemon.metDate),
  ghost: ({ ghost }) => ghost ?? false,
};

/** A heading, then a row for each Pokémon. */
export function formatCsv(rows: readonly Row[], names: Names): string {
  const cellsOf = (row: Row): Cell[] => {
    const named = namesOf(row.pokemon, names);
    return Object.values(COLUMNS).map((column) => column(row, named));
  };
  return formatDelimited([Object.keys(COLUMNS), ...rows.map(cellsOf)]);
}
