import type { Names } from '@pkx/core';
import { formatTable } from '@savekit/cli-kit';
import type { Holding } from '../input/contents';
import { paragraphs, phrase, section } from './facts';

function cell({ pokemon, ghost }: Holding, names: Names): string {
  const name = names.species.name(pokemon.species);
  return `${pokemon.isEgg ? `(${name})` : name}${pokemon.shiny ? '*' : ''}${ghost ? '?' : ''}`;
}

/** Rows that start with their first slot's number. Rows with nothing in them are left out. */
function grid(cells: ReadonlyMap<number, string>, slotsPerBox: number): string[] {
  const columns = slotsPerBox % 6 === 0 ? 6 : 5;
  const firstSlots = [...new Set([...cells.keys()].map((slot) => slot - (slot % columns)))];
  const rowFrom = (first: number): string[] => Array.from({ length: columns }, (_, at) => cells.get(first + at) ?? '-');
  return formatTable(
    firstSlots.map((first) => [first + 1, ...rowFrom(first)]),
    [0],
  );
}

/** A grid for each box that is in use, then a key to its marks. */
export function describeBoxes(
  holdings: readonly Holding[],
  names: Names,
  { slotsPerBox, boxNames = [] }: { readonly slotsPerBox: number; readonly boxNames?: readonly string[] },
): string[] {
  const boxes = new Map<number, Map<number, string>>();
  const boxed = holdings.filter(({ place }) => place && 'box' in place);
  for (const held of boxed) {
    const { box, slot } = held.place as { box: number; slot: number };
    boxes.set(box, (boxes.get(box) ?? new Map()).set(slot, cell(held, names)));
  }
  const grids = [...boxes].map(([box, cells]) => {
    const heading = phrase(
      [`Box ${box + 1}`, boxNames[box] && `"${boxNames[box]}"`, `${cells.size}/${slotsPerBox}`],
      '  ',
    );
    return section(heading, grid(cells, slotsPerBox));
  });
  const key = [
    boxed.some(({ pokemon }) => pokemon.shiny) && '* shiny',
    boxed.some(({ pokemon }) => pokemon.isEgg) && '( ) egg',
    boxed.some(({ ghost }) => ghost) && '? ghost: it may have left, or may be misread',
  ];
  return paragraphs(...grids, [phrase([`${boxed.length} in the boxes`, ...key], '; ')]);
}
