import * as gc from '@gcn/memcard';
import { clockFromUnix, type Finding } from '@savekit/bytes';
import type { Artwork, BlankCard, Contents, Listed, Platform } from './platform';

const VIDEO_FRAME_MILLISECONDS = 1000 / 60;
const REGIONS: Readonly<Record<gc.Encoding, string>> = { 'windows-1252': 'western', 'shift-jis': 'Japanese' };

const imageOf = ({ data, width }: gc.CanvasImage): ImageData => new ImageData(data, width);
const tidy = (comment: string): string => comment.replace(/\s+/g, ' ').trim();
const unit = (size: number): string => `${size} ${size === 1 ? 'block' : 'blocks'}`;

function draw(save: gc.GcSave): Artwork {
  const { frames = [], pingPong } = gc.readIcon(save) ?? {};
  const played = pingPong ? [...frames, ...frames.slice(1, -1).reverse()] : frames;
  const banner = gc.readBanner(save);
  return {
    icon: played.map((frame) => ({ image: imageOf(frame), milliseconds: frame.duration * VIDEO_FRAME_MILLISECONDS })),
    banner: banner && [{ image: imageOf(banner), milliseconds: 0 }],
  };
}

function list(summary: gc.SaveSummary, read: () => gc.GcSave): Listed<gc.GcSave> {
  const { id, name, comments, blocks, modified, damaged } = summary;
  const [title, description] = comments.map(tidy);
  const words = { title: title || name, description };
  return { id, ...words, size: blocks, modified, isDamaged: damaged, read, draw: async () => draw(read()) };
}

function regionWarnings(saves: readonly Listed<gc.GcSave>[], encoding: gc.Encoding): Finding[] {
  return saves
    .filter((save) => !save.isDamaged && save.read().encoding !== encoding)
    .map(({ id }) => ({
      severity: 'warning',
      code: 'wrong-region',
      path: id,
      message: `the card is ${REGIONS[encoding]} and this save is not, so its game will ask to format the card`,
      hint: 'keep it on a card of its own region',
    }));
}

function openCard(image: Uint8Array): Contents<gc.GcSave> {
  const card = gc.openCard(image);
  const { blocks, availableBlocks, encoding, findings, saves: summaries } = card.list();
  const saves = summaries.map((summary) => list(summary, () => card.readSave(summary.id)));
  const isSound = findings.every(({ severity }) => severity === 'warning');
  return {
    platform: GAMECUBE,
    description: `GameCube card, ${unit(blocks)}, ${REGIONS[encoding]}`,
    space: { free: availableBlocks, total: blocks },
    findings: isSound ? [...findings, ...regionWarnings(saves, encoding)] : findings,
    saves,
  };
}

function blankCard(encoding: gc.Encoding, fileName: string): BlankCard {
  return {
    title: `GameCube, ${REGIONS[encoding]}`,
    fileName,
    sizes: gc.CARD_SIZES.map((size) => [size, unit(size)]),
    usualSize: Math.max(...gc.CARD_SIZES),
    format: (blocks) => gc.formatCard({ blocks, encoding, time: clockFromUnix(Date.now() / 1000) }),
  };
}

/** GameCube cards and single saves. */
export const GAMECUBE: Platform<gc.GcSave> = {
  name: 'GameCube',
  formats: [
    ['gci', 'GCI (Dolphin, GCMM)'],
    ['gcs', 'GCS (GameShark)'],
    ['sav', 'SAV (MaxDrive)'],
  ],
  blankCards: [blankCard('windows-1252', 'MemoryCardA.USA.raw'), blankCard('shift-jis', 'MemoryCardA.JAP.raw')],
  unit,
  open(bytes) {
    const format = gc.detectSave(bytes);
    if (!format) return gc.detectCard(bytes) && openCard(bytes);
    const save = gc.readSave(bytes);
    const saves = [list(gc.summarizeSave(save), () => save)];
    return { platform: GAMECUBE, description: `GameCube save, ${format.toUpperCase()}`, saves, findings: [] };
  },
  add: (image, saves) => gc.addSaves(image, saves, { replace: true }),
  remove: (image, id) => gc.removeSaves(image, [id]),
  repair: gc.repairCard,
  write(save, extension) {
    const format = extension as gc.SaveFormat;
    return { name: gc.saveFileName(save, format), data: gc.writeSave(save, format) };
  },
  losses: () => [],
  filesOf: () => [],
};
