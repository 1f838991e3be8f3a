// Draws PS2 icons away from the page, since a detailed one takes longer than a frame.

import { readIcon, readIconSys, renderIcon } from '@ps2/filetypes';
import { answerWith } from '../controls/worker';
import type { Artwork } from './platform';

/** The files of an icon to draw. If they are damaged, the answer has no frames. */
export interface IconRequest {
  readonly iconSys: Uint8Array;
  readonly model: Uint8Array;
}

const SIDE = 192;

function draw({ iconSys, model }: IconRequest): Artwork {
  try {
    const { data } = renderIcon(readIcon(model), { width: SIDE, iconSys: readIconSys(iconSys), background: false });
    return { icon: [{ image: new ImageData(data, SIDE), milliseconds: 0 }] };
  } catch {
    return { icon: [] };
  }
}

answerWith(draw);
