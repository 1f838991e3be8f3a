import type { ClockTime } from '@savekit/bytes';
import { assertEncoding, type Encoding } from '../save/text';
import { readBlocks, readLocated, surveyForWriting } from './access';
import { assertBlocks } from './add';
import { assertCardSize, imageStartingWith, newHeader } from './header';
import type { CardImage } from './source';
import { emptyVolume, finishFreshVolume, store, unusedSlots } from './volume';

/** The size of a card. */
export interface CardShape {
  /** One of `CARD_SIZES`. */
  readonly blocks?: number | undefined;
}

/** How to format a card. The default is 2043 blocks, as in Dolphin. */
export interface FormatCardOptions extends CardShape {
  /** `shift-jis` for Japanese games; `windows-1252`, the default, for all others. */
  readonly encoding?: Encoding | undefined;
  /** The time of formatting, from which the card's serial is made. */
  readonly time: ClockTime;
  /** The 12-byte ID of the physical card that the image is for. Emulators accept any; the default is zeros. */
  readonly flashId?: Uint8Array | undefined;
}

/** The image of an empty card. */
export function formatCard({
  blocks = 2043,
  encoding = 'windows-1252',
  time,
  flashId,
}: FormatCardOptions): Uint8Array<ArrayBuffer> {
  assertCardSize(blocks);
  assertEncoding(encoding);
  const image = imageStartingWith(newHeader(encoding, time, flashId), blocks);
  return finishFreshVolume(emptyVolume(image, blocks));
}

/** The same card at another size, with its saves packed in order. Its serial stays, so saves tied to it still load. */
export function convertCard(image: CardImage, shape: CardShape = {}): Uint8Array<ArrayBuffer> {
  const survey = surveyForWriting(image);
  const { blocks = survey.blocks } = shape;
  assertCardSize(blocks);
  assertBlocks(
    survey.saves.map(({ entry }) => entry),
    blocks,
  );

  const volume = emptyVolume(imageStartingWith(readBlocks(survey.source, [0]), blocks), blocks);
  const slots = unusedSlots(volume);
  for (const [index, save] of survey.saves.entries()) {
    store(volume, slots[index], save.entry, readLocated(survey, save).data);
  }
  return finishFreshVolume(volume);
}
