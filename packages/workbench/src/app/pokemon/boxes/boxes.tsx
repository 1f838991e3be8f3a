import './boxes.css';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { useCarrier } from '../../controls/carrier';
import { Glyph } from '../../controls/glyph';
import { Findings, Problem } from '../../controls/problem';
import { useAction } from '../../controls/tasks';
import { displayPath } from '../../files/files';
import type { Session } from '../../session/session';
import { type Holder, occupantOf } from '../storage/storage';
import type { Cargo } from '../storage/transfer';
import { BankChooser } from './bank-chooser';
import { Desk } from './desk';
import { Inspector } from './inspector';
import { focusChosenSlot, StoragePanel } from './storage-panel';

/** The desk of a file, kept for as long as the component that asks for it. */
export function useDesk(session: Session, main: Holder): Desk {
  const carrier = useCarrier<Cargo>();
  return useMemo(() => new Desk(session, carrier, main), [session, carrier, main]);
}

function OpenBank({ desk }: { readonly desk: Desk }): JSX.Element {
  const [isChoosing, setIsChoosing] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setIsChoosing(true)}>
        <Glyph name="boxes" /> Open a bank
      </button>
      {isChoosing && <BankChooser desk={desk} onClose={() => setIsChoosing(false)} />}
    </>
  );
}

function BankFoot({ desk, bank }: { readonly desk: Desk; readonly bank: Holder }): JSX.Element {
  const closing = useAction();
  return (
    <>
      <div class="row spread bank-foot">
        <h2>{displayPath(bank.file.path)}</h2>
        <button type="button" onClick={() => closing.run(() => desk.closeBank())}>
          Close the bank
        </button>
      </div>
      <Problem error={closing.error} />
      <Findings findings={bank.storage.value.findings} />
    </>
  );
}

/** The boxes and party of a file, any bank beside them, and the editor of the chosen slot. */
export function Boxes({ desk }: { readonly desk: Desk }): JSX.Element {
  const inspector = useRef<HTMLElement>(null);
  const bank = desk.bank.value;
  const isOccupied = occupantOf(desk.selected.value) !== undefined;
  // Creating, deleting and opening a bank each take away the control that was used.
  useEffect(() => {
    if (document.activeElement === document.body) focusChosenSlot({ preventScroll: true });
  }, [bank, isOccupied]);
  // On a narrow screen the editor is below the boxes, out of sight.
  const reveal = (): void => {
    const top = inspector.current?.getBoundingClientRect().top ?? 0;
    if (top > innerHeight / 2) inspector.current?.scrollIntoView({ block: 'start' });
  };
  return (
    <div class={`desk ${bank ? 'with-bank' : ''}`}>
      <StoragePanel desk={desk} holder={desk.main} onChoose={reveal}>
        {!bank && <OpenBank desk={desk} />}
      </StoragePanel>
      {bank && (
        <StoragePanel desk={desk} holder={bank} onChoose={reveal}>
          <BankFoot desk={desk} bank={bank} />
        </StoragePanel>
      )}
      <section ref={inspector} class="panel stack inspector" aria-label="Chosen slot">
        <Inspector desk={desk} />
      </section>
    </div>
  );
}
