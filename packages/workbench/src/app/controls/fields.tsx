// Labelled inputs. Each hands its value to `onCommit`, and if that throws, shows the error beside itself.

import { SavekitError } from '@savekit/bytes';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';
import { explain } from './problem';
import { attempt } from './tasks';

/** What every field takes. */
export interface FieldProps<T> {
  readonly label: string;
  readonly value: T;
  readonly onCommit: (value: T) => void;
  readonly help?: string | undefined;
  readonly disabled?: boolean | undefined;
}

/** The attributes that tie an input to its label, help and error. */
export interface ControlAttributes {
  readonly id: string;
  readonly disabled: boolean | undefined;
  readonly 'aria-describedby': string;
  readonly 'aria-invalid': boolean;
}

interface FrameProps extends Pick<FieldProps<unknown>, 'label' | 'value' | 'help' | 'disabled'> {
  readonly class?: string;
  /** Renders the input. It passes each edit to `guard`, which catches the error and says whether there was none. */
  readonly children: (attributes: ControlAttributes, guard: (edit: () => void) => boolean) => ComponentChildren;
}

/** A label, an input of any kind, and its help or error. */
export function FieldFrame({ label, value, help, disabled, class: kind = '', children }: FrameProps): JSX.Element {
  const id = useId();
  const [error, setError] = useState<unknown>();
  useLayoutEffect(() => setError(undefined), [value]);
  const problem = error === undefined ? undefined : explain(error);
  const guard = (edit: () => void): boolean => {
    const outcome = attempt(edit);
    setError(outcome.error);
    return outcome.error === undefined;
  };
  return (
    <div class={`field ${kind}`}>
      <label for={id}>{label}</label>
      {children({ id, disabled, 'aria-describedby': `${id}-note`, 'aria-invalid': problem !== undefined }, guard)}
      <small id={`${id}-note`} class={problem ? 'invalid' : 'muted'} role={problem && 'alert'}>
        {problem ? `${problem.message} ${problem.hint ?? ''}` : help}
      </small>
    </div>
  );
}

interface TextProps extends FieldProps<string> {
  readonly placeholder?: string | undefined;
  /** More than 1 makes a text area. */
  readonly rows?: number;
  readonly inputMode?: 'numeric' | 'decimal';
}

/** Text, committed on Enter or on leaving. What is refused stays in the field, to be corrected. */
export function TextField({ onCommit, placeholder, rows = 1, inputMode, ...frame }: TextProps): JSX.Element {
  const [typed, setTyped] = useState<string>();
  useLayoutEffect(() => setTyped(undefined), [frame.value]);
  return (
    <FieldFrame {...frame}>
      {(attributes, guard) => {
        const textOf = (event: Event): string => (event.currentTarget as HTMLInputElement | HTMLTextAreaElement).value;
        const shared = {
          ...attributes,
          placeholder,
          value: typed ?? frame.value,
          spellcheck: false,
          onInput: (event: Event) => setTyped(textOf(event)),
          onChange: (event: Event) => guard(() => onCommit(textOf(event))) && setTyped(undefined),
        };
        return rows > 1 ? (
          <textarea rows={rows} {...shared} />
        ) : (
          <input type="text" inputMode={inputMode} autocomplete="off" {...shared} />
        );
      }}
    </FieldFrame>
  );
}

/** A number. Its range is left to the library, whose error says what is allowed. */
export function NumberField({ value, onCommit, ...frame }: FieldProps<number>): JSX.Element {
  const commit = (typed: string): void => {
    if (!/^\s*(-?\d*\.?\d+|0x[\da-f]+)\s*$/i.test(typed)) {
      throw new SavekitError('bad-value', `"${typed}" is not a number`, { hint: 'type digits, with no separators' });
    }
    onCommit(Number(typed));
  };
  return <TextField {...frame} inputMode="decimal" value={String(value)} onCommit={commit} />;
}

interface SelectProps<T> extends FieldProps<T> {
  readonly options: readonly (readonly [value: T, title: string])[];
}

/** One of a few choices. A value that is not among them is shown as it is. */
export function SelectField<T extends string | number>({ options, onCommit, ...frame }: SelectProps<T>): JSX.Element {
  const isListed = options.some(([value]) => value === frame.value);
  const all = isListed ? options : [...options, [frame.value, String(frame.value)] as const];
  return (
    <FieldFrame {...frame}>
      {(attributes, guard) => (
        <select
          {...attributes}
          value={String(frame.value)}
          onChange={({ currentTarget }) => guard(() => onCommit(all[currentTarget.selectedIndex][0]))}
        >
          {all.map(([value, title]) => (
            <option key={value} value={String(value)}>
              {title}
            </option>
          ))}
        </select>
      )}
    </FieldFrame>
  );
}

/** Yes or no. */
export function CheckField({ onCommit, ...frame }: FieldProps<boolean>): JSX.Element {
  return (
    <FieldFrame {...frame} class="check">
      {(attributes, guard) => (
        <input
          {...attributes}
          type="checkbox"
          checked={frame.value}
          onChange={({ currentTarget }) => guard(() => onCommit(currentTarget.checked))}
        />
      )}
    </FieldFrame>
  );
}
