import type { Stats } from '@pkx/core';
import type { JSX } from 'preact';
import { useNames } from '../names';
import { Amount, Flag, useEditing } from './fields';

/** The six stats, in the order that the games show them. */
export const STAT_NAMES: readonly (readonly [key: keyof Stats, title: string])[] = [
  ['hp', 'HP'],
  ['atk', 'Attack'],
  ['def', 'Defense'],
  ['spa', 'Sp. Atk'],
  ['spd', 'Sp. Def'],
  ['spe', 'Speed'],
];

const COLUMNS = [
  ['ivs', 'IV', Amount],
  ['evs', 'EV', Amount],
  ['awakeningValues', 'AV', Amount],
  ['effortLevels', 'Effort', Amount],
  ['hyperTraining', 'Hyper', Flag],
] as const;

/** The stats, and all that shapes them. */
export function StatsPage(): JSX.Element {
  const { pokemon } = useEditing();
  const { stats, evs, hiddenPower } = pokemon;
  const columns = COLUMNS.filter(([field]) => pokemon[field] !== null);
  const highest = Math.max(...Object.values(stats));
  const evTotal = Object.values(evs).reduce((sum, value) => sum + value);
  return (
    <>
      <table class="inputs">
        <thead>
          <tr>
            <th scope="col">Stat</th>
            {columns.map(([field, title]) => (
              <th key={field} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {STAT_NAMES.map(([stat, name]) => (
            <tr key={stat}>
              <th scope="row" class="stat" style={{ '--share': `${(100 * stats[stat]) / highest}%` }}>
                {name} <strong>{stats[stat]}</strong>
              </th>
              {columns.map(([field, title, Input]) => (
                <td key={field}>
                  <Input path={`${field}.${stat}`} label={`${name} ${title}`} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="muted">
        {evTotal} EVs in all · Hidden Power: {useNames().types.name(hiddenPower.type)}, {hiddenPower.power}
      </p>
    </>
  );
}
