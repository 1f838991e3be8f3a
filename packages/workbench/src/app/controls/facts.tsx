import type { JSX } from 'preact';

/** Terms and their values, in two columns. An empty value is left out. */
export function Facts({ facts }: { readonly facts: Readonly<Record<string, string>> }): JSX.Element {
  const known = Object.entries(facts).filter(([, value]) => value !== '');
  return (
    <dl class="facts">
      {known.map(([term, value]) => (
        <div key={term}>
          <dt class="muted">{term}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
