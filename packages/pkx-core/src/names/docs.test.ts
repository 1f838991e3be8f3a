import { runExamples } from '@savekit/test-kit';
import { expect, test } from 'vitest';

test('the examples of the tables page run as shown', () => {
  const [facts, showdown] = runExamples('docs/pokemon-tables.md');
  expect(facts).toBe('6 109 Solarkraft 117360\ntrue 24\n');
  expect(showdown).toMatch(/^Raichu-Alola \([MF]\) @ Life Orb\nAbility: Surge Surfer\nTimid Nature\n- Psychic\n/);
});
