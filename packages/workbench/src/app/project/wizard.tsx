import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Problem } from '../controls/problem';
import { useAction } from '../controls/tasks';

interface Props {
  readonly steps: readonly (readonly [title: string, content: ComponentChildren])[];
  /** The label of the last step's button. */
  readonly verb: string;
  /** An error that it throws is shown above the buttons. */
  readonly onFinish: () => unknown;
}

/** Moves the focus to a field whose text was refused, and says whether there is one. */
export function focusRefusedField(form: HTMLElement | null): boolean {
  const field = form?.querySelector<HTMLElement>('[aria-invalid=true]');
  field?.focus();
  return Boolean(field);
}

/** Questions in numbered steps. A field in error holds its step. */
export function Wizard({ steps, verb, onFinish }: Props): JSX.Element {
  const [current, setCurrent] = useState(0);
  const page = useRef<HTMLElement>(null);
  const finishing = useAction();
  const isLast = current === steps.length - 1;
  const goOn = (): void => {
    if (focusRefusedField(page.current)) return;
    if (isLast) void finishing.run(onFinish);
    else setCurrent(current + 1);
  };
  useLayoutEffect(() => page.current?.focus(), [current]);
  return (
    <>
      <ol class="wizard-steps">
        {steps.map(([title], index) => (
          <li key={title} aria-current={index === current ? 'step' : undefined}>
            {title}
          </li>
        ))}
      </ol>
      <section
        key={current}
        ref={page}
        class="stack wizard-page"
        aria-label={`Step ${current + 1}: ${steps[current][0]}`}
        tabIndex={-1}
      >
        {steps[current][1]}
      </section>
      {isLast && <Problem error={finishing.error} />}
      <div class="row end">
        <button type="button" disabled={current === 0} onClick={() => setCurrent(current - 1)}>
          Back
        </button>
        <button type="button" class="primary" disabled={finishing.isBusy} onClick={goOn}>
          {isLast ? verb : 'Next'}
        </button>
      </div>
    </>
  );
}
