import type { RepairOptions } from '@pkx/core';
import type { JSX } from 'preact';
import { Findings, Problem } from '../../controls/problem';
import { useAction } from '../../controls/tasks';
import type { Session } from '../../session/session';
import type { SaveStorage } from '../storage/save';
import type { Holder } from '../storage/storage';

const RESEAL: readonly (readonly [title: string, options: RepairOptions])[] = [['Repair the save', {}]];
const CHOOSE_COPY: typeof RESEAL = [
  ['Repair, keeping the older copy shown here', { keep: 'backup' }],
  ['Repair, keeping the latest copy', { keep: 'latest' }],
];

/** What is wrong with a save. One with an error can be read, but takes no edit until the user has it repaired. */
export function Damage({
  session,
  holder,
}: {
  readonly session: Session;
  readonly holder: Holder<SaveStorage>;
}): JSX.Element {
  const repairing = useAction();
  const { findings, repair } = holder.storage.value;
  if (!findings.some(({ severity }) => severity === 'error')) return <Findings findings={findings} />;
  const repairs = findings.some(({ code }) => code === 'using-backup') ? CHOOSE_COPY : RESEAL;
  return (
    <section class="panel stack" aria-label="Damage">
      <h2>This save is damaged</h2>
      <Findings findings={findings} />
      <p>
        You can look through it and export its Pokémon, but not edit it. A repair makes the game accept the data as it
        is, right or wrong, so look first.
      </p>
      <div class="row">
        {repairs.map(([title, options]) => (
          <button
            key={title}
            type="button"
            onClick={() => repairing.run(() => session.commit('the repair', [[holder.file, repair(options)]]))}
          >
            {title}
          </button>
        ))}
      </div>
      <Problem error={repairing.error} />
    </section>
  );
}
