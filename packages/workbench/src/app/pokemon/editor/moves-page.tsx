import { hasMove } from '@pkx/core';
import type { JSX } from 'preact';
import { useNames } from '../names';
import { Amount, Named, useEditing } from './fields';

/** The moves that a Pokémon knows, and those that it can relearn. */
export function MovesPage(): JSX.Element {
  const { pokemon, group } = useEditing();
  const moves = { list: useNames().moves, offers: (id: number) => hasMove(group, id), optional: true };
  return (
    <>
      <table class="inputs">
        <thead>
          <tr>
            <th scope="col">Move</th>
            <th scope="col">PP</th>
            <th scope="col">PP Ups</th>
          </tr>
        </thead>
        <tbody>
          {pokemon.moves.map((_, index) => (
            <tr key={index}>
              <td>
                <Named path={`moves.${index}`} label={`Move ${index + 1}`} {...moves} />
              </td>
              <td>
                <Amount path={`pp.${index}`} label={`PP of move ${index + 1}`} />
              </td>
              <td>
                <Amount path={`ppUps.${index}`} label={`PP Ups of move ${index + 1}`} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <div class="fields">
        {pokemon.relearnMoves?.map((_, index) => (
          <Named key={index} path={`relearnMoves.${index}`} label={`Relearn move ${index + 1}`} {...moves} />
        ))}
      </div>
    </>
  );
}
