import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Glyph } from '../controls/glyph';
import { DISK, displayPath, folderOf, isOnDisk, nameOf } from '../files/files';
import { hrefOf } from '../shell/route';
import { type Found, isBackupCopy, KINDS } from './found';

const FIRST_SHOWN = 12;
const KIND_ORDER = Object.keys(KINDS);
const BACKUPS = 'Backup copies';
const collator = new Intl.Collator(undefined, { numeric: true });

function headingOf({ kind, path, game }: Found): string {
  if (isBackupCopy(path)) return BACKUPS;
  return game ? `${KINDS[kind].heading} ${game.title.replace(/^Pokémon /, '')}` : KINDS[kind].heading;
}

function inOrder(a: Found, b: Found): number {
  return (
    Number(isBackupCopy(a.path)) - Number(isBackupCopy(b.path)) ||
    KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) ||
    (a.game?.generation ?? 0) - (b.game?.generation ?? 0) ||
    collator.compare(headingOf(a), headingOf(b)) ||
    collator.compare(a.path, b.path)
  );
}

function Row({ found: { kind, path, title, detail } }: { readonly found: Found }): JSX.Element {
  const place = displayPath(title === nameOf(path) ? folderOf(path) : path);
  return (
    <li>
      <a class="found" href={hrefOf(KINDS[kind].screen, path)}>
        <Glyph name={KINDS[kind].glyph} />
        <span class="found-name">
          <strong>{path === DISK ? 'This folder' : title}</strong>
          {place && <small class="muted">{place}</small>}
        </span>
        {!isOnDisk(path) && <span class="badge">Dropped</span>}
        <small class="muted">{detail}</small>
      </a>
    </li>
  );
}

function Group({ heading, members }: { readonly heading: string; readonly members: readonly Found[] }): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? members : members.slice(0, heading === BACKUPS ? 0 : FIRST_SHOWN);
  return (
    <section class="panel found-group" aria-label={heading}>
      <h3>{heading}</h3>
      <ul>
        {shown.map((found) => (
          <Row key={`${found.kind} ${found.game?.title} ${found.path}`} found={found} />
        ))}
      </ul>
      {shown.length < members.length && (
        <button type="button" class="link" onClick={() => setShowsAll(true)}>
          Show {members.length - shown.length} more
        </button>
      )}
    </section>
  );
}

/** What was found, by kind, and Pokémon saves by game. */
export function Results({ found }: { readonly found: readonly Found[] }): JSX.Element {
  const groups = new Map<string, Found[]>();
  for (const item of found.toSorted(inOrder)) {
    const members = groups.get(headingOf(item)) ?? [];
    members.push(item);
    groups.set(headingOf(item), members);
  }
  return (
    <div class="found-groups">
      {[...groups].map(([heading, members]) => (
        <Group key={heading} heading={heading} members={members} />
      ))}
    </div>
  );
}
