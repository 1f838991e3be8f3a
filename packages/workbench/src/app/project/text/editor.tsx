import { standardKeymap } from '@codemirror/commands';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { type ChangeSpec, type Line, type Text, Transaction } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  type KeyBinding,
  keymap,
  lineNumbers,
  type ViewUpdate,
} from '@codemirror/view';
import type { Finding } from '@savekit/bytes';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { sentence } from '../../controls/wording';
import { lookFor } from './look';

/** What the text editor takes. It keeps no history of its own: undo is the session's. */
export interface EditorProps {
  readonly name: string;
  readonly text: string;
  readonly onEdit: (text: string) => void;
  /** Those with a line are underlined. */
  readonly findings: readonly Finding[];
  /** Each new object with a line moves the cursor and the focus there. */
  readonly target: { readonly line?: number | undefined };
}

/** A gamepad has no Tab, and the editor takes its arrows. */
const LEAVE: KeyBinding = {
  key: 'Escape',
  run({ contentDOM }) {
    contentDOM.blur();
    return true;
  },
};

const lineAt = (doc: Text, number: number): Line => doc.line(Math.min(number, doc.lines));

/** The one replacement that makes `after` of `before`, so that the cursor stays near where it was. */
function changeBetween(before: string, after: string): ChangeSpec {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

function diagnosticsOf(findings: readonly Finding[], doc: Text): Diagnostic[] {
  return findings.flatMap(({ line, severity, message }) => {
    if (!line) return [];
    const { from, to } = lineAt(doc, line);
    return [{ from, to, severity, message: sentence(message) }];
  });
}

function createView(host: HTMLElement, { name, text }: EditorProps, onEdit: (text: string) => void): EditorView {
  const report = ({ docChanged, transactions, state }: ViewUpdate): void => {
    if (docChanged && !transactions.some((step) => step.annotation(Transaction.remote))) onEdit(state.doc.toString());
  };
  // In a shadow root CodeMirror uses adopted style sheets, which the content security policy allows.
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  return new EditorView({
    root,
    parent: root,
    doc: text,
    extensions: [
      lineNumbers(),
      highlightActiveLine(),
      keymap.of([...standardKeymap, LEAVE]),
      lookFor(name),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': `Text of ${name}`, tabindex: '0' }),
      EditorView.updateListener.of(report),
    ],
  });
}

/** A text editor. */
export default function Editor(props: EditorProps): JSX.Element {
  const { name, text, findings, target } = props;
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    if (host.current) view.current = createView(host.current, props, (edited) => latest.current.onEdit(edited));
    return () => view.current?.destroy();
  }, [name]);

  useLayoutEffect(() => {
    const shown = view.current?.state.doc.toString() ?? text;
    if (shown === text) return;
    view.current?.dispatch({ changes: changeBetween(shown, text), annotations: Transaction.remote.of(true) });
  }, [text]);

  useLayoutEffect(() => {
    view.current?.dispatch(setDiagnostics(view.current.state, diagnosticsOf(findings, view.current.state.doc)));
  }, [findings]);

  useLayoutEffect(() => {
    if (!view.current || !target.line) return;
    const { to } = lineAt(view.current.state.doc, target.line);
    view.current.focus();
    view.current.dispatch({ selection: { anchor: to }, effects: EditorView.scrollIntoView(to, { y: 'center' }) });
  }, [target]);

  return <div class="text-editor" ref={host} />;
}
