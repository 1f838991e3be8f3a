import { type ConfigTable, planSasTime } from '@ps2/project';
import { type ClockTime, formatClockTime } from '@savekit/bytes';
import { readTimestamp, sasClockTime } from '@savekit/project-internal';
import type { JSX } from 'preact';
import { SelectField, TextField } from '../../controls/fields';

type Source = 'files' | 'fixed' | 'sas' | 'now';

const SOURCES: readonly (readonly [Source, string])[] = [
  ['files', 'That of the newest file'],
  ['fixed', 'A fixed time'],
  ['sas', 'The SAS time for the name'],
  ['now', 'The moment of packing'],
];

function sourceOf(timestamp: string | undefined): Source {
  if (timestamp === undefined) return 'files';
  const read = readTimestamp(timestamp);
  return typeof read === 'string' ? read : 'fixed';
}

/** The time that the Save Application System plans for a name, in a sentence. */
export function describeSasTime(name: string): string {
  const { category, slot } = planSasTime(name);
  return `The SAS time of this name is ${formatClockTime(sasClockTime(name))}: category ${category}, slot ${slot}.`;
}

interface Props {
  readonly config: ConfigTable;
  /** The save's time as things stand, from which a fixed one starts. */
  readonly current: ClockTime | undefined;
  readonly onCommit: (timestamp: string | undefined) => void;
}

/** The fields for `timestamp`. */
export function TimeFields({ config, current, onCommit }: Props): JSX.Element {
  const source = sourceOf(config.timestamp);
  const timestamps = {
    files: undefined,
    fixed: formatClockTime(current ?? sasClockTime(config.name)),
    sas: 'sas',
    now: 'now',
  };
  return (
    <>
      <SelectField
        label="Time of the save"
        value={source}
        options={SOURCES}
        help={describeSasTime(config.name)}
        onCommit={(chosen) => onCommit(timestamps[chosen])}
      />
      {source === 'fixed' && (
        <TextField
          label="Fixed time"
          value={config.timestamp ?? ''}
          help="YYYY-MM-DD HH:MM:SS, in Japan time."
          onCommit={onCommit}
        />
      )}
    </>
  );
}
