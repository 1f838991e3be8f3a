import { signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Glyph } from './glyph';

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  readonly children: ComponentChildren;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, onClose, children }: Props): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement;
    const dialog = element.current;
    dialog?.showModal();
    return () => {
      dialog?.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  return (
    <dialog ref={element} aria-labelledby={titleId} onCancel={onClose}>
      <div class="row spread">
        <h2 id={titleId}>{title}</h2>
        <button type="button" class="quiet" aria-label="Close" onClick={onClose}>
          <Glyph name="close" />
        </button>
      </div>
      <div class="stack">{children}</div>
    </dialog>
  );
}

interface Question {
  readonly title: string;
  readonly detail: string;
  readonly verb: string;
  readonly answer: (agreed: boolean) => void;
}

const question = signal<Question>();

/** Asks before something that loses data. `verb` labels the button that goes ahead. */
export function confirm(title: string, detail: string, verb: string): Promise<boolean> {
  return new Promise((resolve) => {
    const answer = (agreed: boolean): void => {
      question.value = undefined;
      resolve(agreed);
    };
    question.value = { title, detail, verb, answer };
  });
}

/** Shows the question that `confirm` is asking. */
export function ConfirmDialog(): JSX.Element | null {
  if (!question.value) return null;
  const { title, detail, verb, answer } = question.value;
  return (
    <Dialog title={title} onClose={() => answer(false)}>
      <p class="question">{detail}</p>
      <div class="row end">
        <button type="button" onClick={() => answer(false)}>
          Cancel
        </button>
        <button type="button" class="danger" onClick={() => answer(true)}>
          {verb}
        </button>
      </div>
    </Dialog>
  );
}
