import type { Finding } from '@savekit/bytes';
import { FILE_MODE, FOLDER_MODE, type Ps2Entry, type Ps2Save } from '../save/save';
import type { WritableSaveFormat } from './detect';
import { isMissingTime } from './entries';

interface Loss {
  readonly code: string;
  readonly what: string;
  readonly formats: readonly WritableSaveFormat[];
  readonly affects: (entry: Ps2Entry, usualMode: number) => boolean;
}

const LOSSES: readonly Loss[] = [
  {
    code: 'times-lost',
    what: 'times',
    formats: ['max'],
    affects: ({ created, modified }) => !isMissingTime(created) || !isMissingTime(modified),
  },
  {
    code: 'modes-lost',
    what: 'mode flags (such as copy-protected, hidden or PS1)',
    formats: ['max'],
    affects: ({ mode }, usualMode) => mode !== usualMode,
  },
  {
    code: 'attributes-lost',
    what: 'attribute word',
    formats: ['max', 'cbs', 'xps'],
    affects: ({ attributes }) => Boolean(attributes),
  },
];

/** Warnings for what writing `save` as `format` would drop. Names, contents and the order of files always survive. */
export function checkConversion(save: Ps2Save, format: WritableSaveFormat): Finding[] {
  return LOSSES.filter(({ formats }) => formats.includes(format)).flatMap(({ code, what, affects }): Finding[] => {
    const files = save.files.filter((file) => affects(file, FILE_MODE));
    const places = [
      ...(affects(save, FOLDER_MODE) ? ['the folder'] : []),
      ...(files.length > 1 ? [`${files.length} files`] : files.map(({ name }) => `"${name}"`)),
    ];
    if (places.length === 0) return [];
    const message = `${format.toUpperCase()} cannot keep the ${what} of ${places.join(' and ')}`;
    return [{ severity: 'warning', code, message, path: '', hint: 'a PSU keeps everything' }];
  });
}
