import { type Finding, SavekitError } from '@savekit/bytes';
import type { ComponentChildren, JSX } from 'preact';
import { advice, sentence } from './wording';

/** How browsers, and Vite, word a failure to fetch code that is loaded on demand. */
const FAILED_IMPORT = /dynamically imported module|module script failed|Unable to preload/;

/** What went wrong and how to fix it, in words. */
export function explain(error: unknown): { message: string; hint?: string } {
  if (error instanceof Error && FAILED_IMPORT.test(error.message)) {
    const hint = 'Check that savekit is still running, or that you are online, then reload the page.';
    return { message: 'Part of the app could not be loaded.', hint };
  }
  if (!(error instanceof SavekitError)) {
    return { message: `Something unexpected went wrong: ${String(error)}`, hint: 'This is a bug in Savekit.' };
  }
  const line = error.line ? `:${error.line}` : '';
  const message = error.path ? `${error.path}${line}: ${error.message}.` : sentence(error.message);
  return { message, hint: error.hint && advice(error.hint) };
}

/** An error, to be placed beside its cause. It shows nothing for undefined. Children are buttons that help. */
export function Problem({
  error,
  children,
}: {
  readonly error: unknown;
  readonly children?: ComponentChildren;
}): JSX.Element | null {
  if (error === undefined) return null;
  const { message, hint } = explain(error);
  return (
    <div class="notice error" role="alert">
      <p>{message}</p>
      {hint && <p class="muted">{hint}</p>}
      {children && <div class="row">{children}</div>}
    </div>
  );
}

interface FindingsProps {
  readonly findings: readonly Finding[];
  /** Makes each finding's place a button that leads there. */
  readonly onShow?: (finding: Finding) => void;
}

/** Whether the message says where already. A short name may be in it by chance, so only a phrase counts. */
function namesItsPlace({ path, message }: Finding): boolean {
  return path === '' || (path.includes(' ') && message.includes(path));
}

/** The findings of a check. */
export function Findings({ findings, onShow }: FindingsProps): JSX.Element | null {
  if (findings.length === 0) return null;
  return (
    <ul class="findings" aria-label="Findings">
      {findings.map((finding, index) => {
        const place = finding.path + (finding.line ? `:${finding.line}` : '');
        return (
          <li key={index} class={`notice ${finding.severity}`}>
            <p>
              {place && onShow ? (
                <button type="button" class="link" onClick={() => onShow(finding)}>
                  {place}
                </button>
              ) : (
                !namesItsPlace(finding) && <strong>{place}:</strong>
              )}{' '}
              {sentence(finding.message)}
            </p>
            {finding.hint && <p class="muted">{advice(finding.hint)}</p>}
          </li>
        );
      })}
    </ul>
  );
}
