import './search-field.css';
import { SavekitError } from '@savekit/bytes';
import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type ControlAttributes, FieldFrame, type FieldProps } from './fields';

/** Something that can be chosen, and what it is called. */
export type Choice = readonly [value: number, title: string];

interface Props extends Omit<FieldProps<number>, 'value'> {
  /** The title of the present choice. */
  readonly value: string;
  /** Called only while the list is open, since there may be a thousand. */
  readonly choices: () => readonly Choice[];
}

const STEPS: Readonly<Record<string, number | undefined>> = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 };

const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\s.:'’-]/g, '');

/** The choices that typed text could mean, best first, whatever its case and accents. A number means itself too. */
function search(choices: readonly Choice[], typed: string): readonly Choice[] {
  const wanted = fold(typed);
  if (wanted === '') return choices;
  const [exact, starting, holding]: Choice[][] = [[], [], []];
  for (const choice of choices) {
    const title = fold(choice[1]);
    if (title === wanted || String(choice[0]) === wanted) exact.push(choice);
    else if (title.startsWith(wanted)) starting.push(choice);
    else if (title.includes(wanted)) holding.push(choice);
  }
  return [...exact, ...starting, ...holding];
}

interface ListProps {
  readonly id: string;
  readonly label: string;
  readonly matches: readonly Choice[];
  readonly active: number;
  readonly onChoose: (choice: Choice) => void;
}

function Matches({ id, label, matches, active, onChoose }: ListProps): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    list.current?.children[active]?.scrollIntoView({ block: 'nearest' });
  }, [active, matches[0]?.[0]]);
  return (
    // The input keeps the focus, and with it the keys.
    <div ref={list} id={id} role="listbox" aria-label={label} onMouseDown={(event) => event.preventDefault()}>
      {matches.map((choice, index) => (
        // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the input has the keys
        <div
          key={choice[0]}
          id={`${id}-${index}`}
          role="option"
          aria-selected={index === active}
          onClick={() => onChoose(choice)}
        >
          {choice[1]} <small aria-hidden="true">{choice[0]}</small>
        </div>
      ))}
    </div>
  );
}

interface BoxProps extends Props {
  readonly attributes: ControlAttributes;
  readonly guard: (edit: () => void) => boolean;
}

function Combobox({ label, value, choices, onCommit, attributes, guard }: BoxProps): JSX.Element {
  const listId = useId();
  const [open, setOpen] = useState<{ readonly typed?: string; readonly active: number }>();
  const matches = open ? search(choices(), open.typed ?? '') : [];

  function show(input: HTMLInputElement): void {
    input.select();
    const present = choices().findIndex(([, title]) => title === value);
    setOpen({ active: Math.max(0, present) });
  }

  function choose(choice: Choice | undefined): void {
    setOpen(undefined);
    guard(() => {
      const hint = 'type part of a name, or a number';
      if (!choice) throw new SavekitError('bad-value', `nothing here is called "${open?.typed}"`, { hint });
      onCommit(choice[0]);
    });
  }

  /** Leaving takes what was typed only if there is no doubt what it means. */
  function onBlur(): void {
    if (!open?.typed) setOpen(undefined);
    else
      choose(matches.length === 1 ? matches[0] : matches.find(([, title]) => fold(title) === fold(open.typed ?? '')));
  }

  function onKeyDown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    const step = STEPS[event.key];
    // While the list is closed, a gamepad's arrows must go on to the next control.
    const opens = event.key === 'Enter' || (event.key === 'ArrowDown' && event.isTrusted);
    if (event.isComposing) return;
    if (!open && opens) show(event.currentTarget);
    else if (!open) return;
    else if (step) setOpen({ ...open, active: Math.max(0, Math.min(matches.length - 1, open.active + step)) });
    else if (event.key === 'Enter') choose(matches[open.active]);
    else if (event.key === 'Escape') setOpen(undefined);
    else return;
    event.preventDefault();
  }

  return (
    <div class="search">
      <input
        {...attributes}
        type="text"
        role="combobox"
        autocomplete="off"
        spellcheck={false}
        placeholder="Search…"
        aria-autocomplete="list"
        aria-expanded={matches.length > 0}
        aria-controls={listId}
        aria-activedescendant={open && matches.length > 0 ? `${listId}-${open.active}` : undefined}
        value={open?.typed ?? value}
        onClick={({ currentTarget }) => open || show(currentTarget)}
        onInput={({ currentTarget }) => setOpen({ typed: currentTarget.value, active: 0 })}
        onKeyDown={onKeyDown}
        onBlur={onBlur}
      />
      {open && matches.length > 0 && (
        <Matches id={listId} label={`${label} choices`} matches={matches} active={open.active} onChoose={choose} />
      )}
    </div>
  );
}

/** One of many numbered things, found by typing part of its name. */
export function SearchField(props: Props): JSX.Element {
  const { label, value, help, disabled } = props;
  return (
    <FieldFrame {...{ label, value, help, disabled }}>
      {(attributes, guard) => <Combobox {...props} attributes={attributes} guard={guard} />}
    </FieldFrame>
  );
}
