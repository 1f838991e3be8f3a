import type { Finding } from '@savekit/bytes';
import { isIcon } from '@savekit/ps2-internal';
import type { Project } from './folder/use-project';

/** The tabs of a project. */
export type View = 'psu.toml' | 'title.cfg' | 'icon.sys' | 'icons' | 'file';

/** What a project's screen shows: a view, the file in it, and perhaps a line to go to. */
export interface Place {
  readonly view: View;
  readonly name: string;
  readonly line?: number | undefined;
}

/** Where a project opens. */
export const FIRST_PLACE: Place = { view: 'psu.toml', name: 'psu.toml' };

/** The project's icon files, and the pictures that could become icons. Real icons can have any extension. */
export function iconNames({ entries, lastSave }: Project): string[] {
  const packed = (lastSave?.files ?? []).filter(({ data }) => isIcon(data)).map(({ name }) => name);
  const names = entries.filter(({ kind }) => kind === 'file').map(({ name }) => name);
  return names.filter((name) => packed.includes(name) || /\.(icn|ico|png)$/i.test(name)).sort();
}

/** Where a tab opens. */
export function placeOfView(project: Project, view: View): Place {
  return { view, name: view === 'icons' ? (iconNames(project).at(0) ?? '') : view };
}

/** The place that shows a file. */
export function placeOfFile(project: Project, name: string): Place {
  if (name.toLowerCase() === 'psu.toml') return { view: 'psu.toml', name };
  if (name === 'title.cfg' || name === 'icon.sys') return { view: name, name };
  return { view: iconNames(project).includes(name) ? 'icons' : 'file', name };
}

/** The place at which a finding can be mended. A skipped subfolder, for one, is mended in psu.toml. */
export function placeOfFinding(project: Project, { path, line }: Finding): Place {
  return project.has(path) ? { ...placeOfFile(project, path), line } : { ...FIRST_PLACE, line };
}
