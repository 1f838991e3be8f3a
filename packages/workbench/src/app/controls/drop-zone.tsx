import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type PickedFile, pickFiles, readDrop } from '../files/transfer';
import { Glyph } from './glyph';
import { Problem } from './problem';
import { type Action, useAction } from './tasks';

type OnFiles = (picked: PickedFile[]) => unknown;

// A file dropped anywhere else would replace the page, and with it any unsaved work.
for (const type of ['dragover', 'drop'] as const) {
  addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
}

/** Attributes that let any element take dropped files. `data-dropping` is set while they hover over it. */
export function useFileDrop(action: Action, onFiles: OnFiles) {
  const [isOver, setIsOver] = useState(false);
  return {
    'data-dropping': isOver ? '' : undefined,
    onDragOver: ({ dataTransfer }: DragEvent): void => setIsOver(dataTransfer?.types.includes('Files') ?? false),
    onDragLeave: (): void => setIsOver(false),
    onDrop({ dataTransfer }: DragEvent): void {
      setIsOver(false);
      if (dataTransfer?.types.includes('Files')) void action.run(async () => onFiles(await readDrop(dataTransfer)));
    },
  };
}

const BUTTONS = { file: 'Choose a file', files: 'Choose files', folder: 'Choose a folder' } as const;

interface Props {
  /** Which choosers to offer beside dropping. */
  readonly pick: readonly (keyof typeof BUTTONS)[];
  /** An error that it throws is shown in the zone. */
  readonly onFiles: OnFiles;
  readonly children: ComponentChildren;
}

/** A place to drop files, with buttons for those who cannot drag. */
export function DropZone({ pick, onFiles, children }: Props): JSX.Element {
  const action = useAction();
  const choose = async (what: keyof typeof BUTTONS): Promise<void> => {
    const picked = await pickFiles(what);
    if (picked.length > 0) await action.run(() => onFiles(picked));
  };
  return (
    <div class="drop-zone" {...useFileDrop(action, onFiles)}>
      <Glyph name="upload" />
      <div>{children}</div>
      <div class="row">
        {pick.map((what) => (
          <button key={what} type="button" onClick={() => choose(what)}>
            {BUTTONS[what]}
          </button>
        ))}
      </div>
      <Problem error={action.error} />
    </div>
  );
}
