import { type Ps2Save, readIcon, readIconSys, sizeOnCard } from '@ps2/filetypes';
import { ICON_SYS_FLAG_NAMES } from '@ps2/project';
import { formatClockTime } from '@savekit/bytes';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { attempt } from '../../controls/tasks';
import { Backdrop, IconPicture } from '../icon/picture';
import './icon-sys.css';
import type { IconRole } from './source';

interface Props {
  readonly save: Ps2Save;
  readonly icon?: IconRole;
  readonly isPlaying?: boolean;
}

/** A save as the console's browser shows it: its icon under its lights, on its background, beside its title. */
export function BrowserPreview({ save, icon: role = 'list', isPlaying }: Props): JSX.Element {
  const dataOf = (name: string | undefined): Uint8Array | undefined =>
    save.files.find((file) => file.name === name)?.data;
  const iconSysData = dataOf('icon.sys');
  const iconSys = useMemo(() => iconSysData && attempt(() => readIconSys(iconSysData)).value, [iconSysData]);
  const iconData = dataOf(iconSys?.icons[role]);
  const icon = useMemo(() => iconData && attempt(() => readIcon(iconData)).value, [iconData]);
  return (
    <figure class="browser" aria-label="The save in the console’s browser">
      {iconSys && <Backdrop scene={iconSys} />}
      <div class="browser-icon">
        {icon ? <IconPicture icon={icon} scene={iconSys} isPlaying={isPlaying} /> : 'No icon'}
      </div>
      <figcaption>
        <strong>{iconSys ? iconSys.lines.join('\n').trim() : 'Corrupted Data'}</strong>
        {iconSys && <span>{ICON_SYS_FLAG_NAMES[iconSys.flags]}</span>}
        <span>{formatClockTime(save.modified)}</span>
        <span>{sizeOnCard(save) / 1024} KB</span>
      </figcaption>
    </figure>
  );
}
