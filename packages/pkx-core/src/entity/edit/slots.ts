// Writes nested values into the slots of the same shape, naming the whole path in every error.

import { SavekitError, suggest } from '@savekit/bytes';
import { writeText } from '../../text/index';
import type { TextSlot } from '../layouts/layout';
import type { OpenRecord } from '../record';
import { type Slot, writeSlot } from '../slot';
import { textOf } from '../stored';

/** A slot, a name, a list or group of them, or null for what the format lacks. */
export type Slots = Slot | TextSlot | readonly Slot[] | object | null;

const isSlot = (slots: object): slots is Slot => 'mask' in slots;
const isText = (slots: object): slots is TextSlot => 'units' in slots;

/** The error for a value that a field cannot take. `allowed` completes "must be". */
export function notAllowed(name: string, allowed: string, value: unknown): SavekitError {
  return new SavekitError('out-of-range', `${name} must be ${allowed}, not ${JSON.stringify(value)}`, { key: name });
}

/** The entries of a group of changes, after checking that it is a group and has no keys but `known`. */
export function changesIn(value: unknown, known: readonly string[], name: string): [string, unknown][] {
  if (typeof value !== 'object' || value === null) {
    throw notAllowed(name || 'the edit', `an object${name && ` with any of ${known.join(', ')}`}`, value);
  }
  const changes = Object.entries(value).filter(([, change]) => change !== undefined);
  const unknown = changes.find(([key]) => !known.includes(key))?.[0];
  if (unknown === undefined) return changes;
  const path = name ? `${name}.${unknown}` : unknown;
  const meant = suggest(unknown, known);
  throw new SavekitError('unknown-field', `there is no field called ${path}`, {
    key: path,
    hint: meant && name === '' ? `did you mean ${meant}?` : `use one of ${known.join(', ')}`,
  });
}

function padded(values: readonly unknown[], count: number, name: string): unknown[] {
  if (values.length > count) {
    throw new SavekitError('too-long', `${name} has ${values.length} entries, but at most ${count} fit`, { key: name });
  }
  return Array.from({ length: count }, (_, index) => (index < values.length ? values[index] : 0));
}

/** Writes a value of any shape. `max` lowers the limit of every number in it. */
export function writeSlots(record: OpenRecord, slots: Slots, value: unknown, name: string, max?: number): void {
  if (slots === null) {
    if (value === null) return;
    throw new SavekitError('field-unavailable', `${record.spec.id} has no ${name}`, {
      key: name,
      hint: 'leave it out, or convert the Pokémon to a format that has it',
    });
  }
  if (isSlot(slots)) {
    writeSlot(record.view, slots, value, name, max);
  } else if (isText(slots)) {
    const codec = textOf(record.spec, record.view);
    writeText(codec, record.bytes, slots.offset, slots.units, value as string, name, slots.maxLength);
  } else {
    const group = slots as Record<string, Slots>;
    const changes = Array.isArray(slots) && Array.isArray(value) ? padded(value, slots.length, name) : value;
    for (const [key, change] of changesIn(changes, Object.keys(group), name)) {
      writeSlots(record, group[key], change, `${name}.${key}`, max);
    }
  }
}
