import { runExamples } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { SimulatedConsole } from './simulator/console.testing';

test('the examples in the manual run against the built package', () => {
  const device = new SimulatedConsole('usum');
  const [first, second] = device.procedure();
  const later = device.put(0).put(100).save().backup().bytes;
  const files = { 'first.sav': first, 'second.sav': second, 'later.sav': later };
  expect(runExamples('docs/encrypted-backups.md', files)).toEqual(['usum 7\n', 'encrypted-save 8\n']);
});
