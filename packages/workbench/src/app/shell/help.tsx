import type { JSX } from 'preact';
import { Dialog } from '../controls/dialog';

/** A control and what it does. */
export type HelpRow = readonly [control: string, effect: string];

const EDITING: readonly HelpRow[] = [
  ['Ctrl+S or gamepad Start', 'Save'],
  ['Ctrl+Z, Ctrl+Shift+Z', 'Undo, redo'],
];

const EVERYWHERE: readonly HelpRow[] = [
  ['Tab, Shift+Tab', 'Next or previous control'],
  ['Arrow keys or d-pad', 'Move within a list, a grid or tabs'],
  ['Enter or gamepad A', 'Open or choose'],
  ['? or gamepad Select', 'This help'],
];

interface Props {
  readonly rows: readonly HelpRow[];
  readonly canEdit: boolean;
  readonly onClose: () => void;
}

/** The overlay that lists a screen's controls. */
export function Help({ rows, canEdit, onClose }: Props): JSX.Element {
  return (
    <Dialog title="Controls" onClose={onClose}>
      <dl class="help">
        {[...rows, ...(canEdit ? EDITING : []), ...EVERYWHERE].map(([control, effect]) => (
          <div key={control + effect}>
            <dt>{control}</dt>
            <dd>{effect}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
