import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { moveFocusAmong } from './focus';

interface Props<Id extends string> {
  readonly label: string;
  readonly tabs: readonly (readonly [id: Id, title: ComponentChildren])[];
  readonly current: Id;
  readonly onChange: (id: Id) => void;
  /** The current tab's panel. */
  readonly children: ComponentChildren;
}

const moveFocus = moveFocusAmong('[role=tab]');

/** A row of tabs, and the panel of the current one. */
export function Tabs<Id extends string>({ label, tabs, current, onChange, children }: Props<Id>): JSX.Element {
  const currentId = useId();
  return (
    <div class="stack">
      <div class="tabs" role="tablist" aria-label={label} onKeyDown={moveFocus}>
        {tabs.map(([id, title]) => (
          <button
            key={id}
            type="button"
            role="tab"
            id={id === current ? currentId : undefined}
            aria-selected={id === current}
            tabIndex={id === current ? 0 : -1}
            onClick={() => onChange(id)}
          >
            {title}
          </button>
        ))}
      </div>
      <div class="stack" role="tabpanel" aria-labelledby={currentId}>
        {children}
      </div>
    </div>
  );
}
