import type { VideoDump } from '@pkx/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Grid } from '../controls/grid';
import { useNames } from '../pokemon/names';
import { tileOf } from '../pokemon/tile';
import { Summary } from './summary';

const teamName = (team: number): string => (team === 0 ? 'Your team' : `Opponent ${team}`);

/** The teams of a battle video. */
export function Teams({ dump: { teams } }: { readonly dump: VideoDump }): JSX.Element {
  const names = useNames();
  const [chosen, setChosen] = useState({ team: 0, index: 0 });
  const pokemon = teams[chosen.team].at(chosen.index);
  return (
    <div class="side-by-side">
      <section class="panel stack" aria-label="Teams">
        {teams.map((members, team) => (
          <div key={team} class="stack">
            <h2>{teamName(team)}</h2>
            {members.length === 0 ? (
              <p class="muted">It is empty, or the key cannot read it.</p>
            ) : (
              <Grid
                label={teamName(team)}
                class="slots"
                cells={members.map((member, index) => ({
                  key: String(index),
                  ...tileOf(member, names),
                }))}
                selected={team === chosen.team ? String(chosen.index) : undefined}
                onSelect={(index) => setChosen({ team, index })}
              />
            )}
          </div>
        ))}
      </section>
      {pokemon && (
        <section class="panel stack" aria-label="Chosen slot">
          <Summary pokemon={pokemon} place={teamName(chosen.team)} />
        </section>
      )}
    </div>
  );
}
