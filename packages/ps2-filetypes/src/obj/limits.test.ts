import { expect, test } from 'vitest';
import { refusal } from '../archive/archive.testing';
import { readObj } from './read';

test('faces that give no triangles still count towards the limit', () => {
  const withFlatFaces = (count) => Buffer.from(`v 0 0 0\nf 1 1 1\n${`f${' 1'.repeat(4002)}\n`.repeat(count)}`);
  expect(refusal(() => readObj(withFlatFaces(24)))).toBeUndefined();
  expect(refusal(() => readObj(withFlatFaces(25)))?.message).toContain('more than 100000 triangles');
});
