import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Tabs } from '../controls/tabs';
import { Pending } from '../controls/tasks';
import { nameOf } from '../files/files';
import type { OpenFile } from '../session/session';
import { hrefOf } from '../shell/route';
import { OtherFile } from './folder/other-file';
import { type Project, tomlNameOf, useProjectFile } from './folder/use-project';
import { IconsView } from './icon/view';
import { IconSysView } from './icon-sys/view';
import { TomlView } from './psu-toml/view';
import { TitleCfgView } from './title-cfg';
import { FIRST_PLACE, type Place, placeOfView, type View } from './views';

interface Props {
  readonly project: Project;
  readonly place: Place;
  readonly onGo: (place: Place) => void;
}

const TABS: readonly (readonly [View, string])[] = [
  ['psu.toml', 'psu.toml'],
  ['title.cfg', 'title.cfg'],
  ['icon.sys', 'icon.sys'],
  ['icons', 'Icons'],
];

function NoToml({ path }: { readonly path: string }): JSX.Element {
  return (
    <div class="nothing-yet">
      <p>This folder has no psu.toml, so it is not a project yet.</p>
      <a href={hrefOf('new-project', path)}>Make it a project</a>
      <a href={hrefOf('quick-pack', path)}>Pack it as it is</a>
    </div>
  );
}

function CurrentView({ project, place, onGo }: Props): JSX.Element {
  const tomlName = tomlNameOf(project);
  const toml = useProjectFile(project, tomlName);
  if (place.view === 'title.cfg') return <TitleCfgView project={project} place={place} />;
  if (place.view === 'file') return <OtherFile key={place.name} project={project} place={place} />;
  if (place.view === 'icons')
    return <IconsView project={project} name={place.name} onChoose={(name) => onGo({ view: 'icons', name })} />;
  if (!tomlName) return <NoToml path={project.path} />;
  if (!toml.value) return <Pending load={toml} />;
  if (place.view === 'icon.sys') return <IconSysView project={project} toml={toml.value} />;
  return <TomlView project={project} file={toml.value} place={place} />;
}

/** A new file has no earlier state for undo to return to, so it has its own way out. */
function NewFileNotices({ project: { session }, onGo }: Omit<Props, 'place'>): JSX.Element {
  const discard = (file: OpenFile): void => {
    session.close(file);
    onGo(FIRST_PLACE);
  };
  return (
    <>
      {session.files.value
        .filter(({ stored }) => !stored.value)
        .map((file) => (
          <div key={file.path} class="notice">
            <p>
              <strong>{nameOf(file.path)}</strong> is new, and not saved yet.{' '}
              <button type="button" class="link" onClick={() => discard(file)}>
                Discard {nameOf(file.path)}
              </button>
            </p>
          </div>
        ))}
    </>
  );
}

/** The project's tabs. A file that has no view of its own gets one while it is shown. */
export function Editors({ project, place, onGo }: Props): JSX.Element {
  const tabs = place.view === 'file' ? [...TABS, ['file', nameOf(place.name)] as const] : TABS;
  const panel = useRef<HTMLElement>(null);
  // On a phone the files and findings are far below what they open. A line is scrolled to by its editor.
  useLayoutEffect(() => {
    if (!place.line && panel.current && panel.current.getBoundingClientRect().top < 0) panel.current.scrollIntoView();
  }, [place]);
  return (
    <section ref={panel} class="panel stack editors" aria-label="Editors">
      <Tabs
        label="Parts of the project"
        tabs={tabs}
        current={place.view}
        onChange={(view) => view !== place.view && onGo(placeOfView(project, view))}
      >
        <CurrentView project={project} place={place} onGo={onGo} />
      </Tabs>
      <NewFileNotices project={project} onGo={onGo} />
    </section>
  );
}
