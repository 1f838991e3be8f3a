// A tool author's program, compiled strictly against the built types by `pnpm api` and never run.
// It holds the uses that most often call for a cast, and has none.

import * as gc from '@gcn/memcard';
import * as pkx from '@pkx/core';
import { memoryKeyStore } from '@pkx/core/key-store/memory';
import { names } from '@pkx/core/names/en';
import { createFromShowdown, writeShowdown } from '@pkx/core/showdown';
import * as ps2 from '@ps2/filetypes';
import * as card from '@ps2/memcard';
import * as project from '@ps2/project';

declare const file: Uint8Array;
declare const time: ps2.ClockTime;

const download = (...parts: BlobPart[]): Blob => new Blob(parts);
const draw = ({ data, width }: ps2.CanvasImage): ImageData => new ImageData(data, width);

export function explain(error: unknown): string {
  return error instanceof pkx.SavekitError ? `${error.code}: ${error.hint ?? error.message}` : String(error);
}

export function usePs2(picture: ImageData): void {
  const { save } = project.buildProject(project.memoryFolder(project.createProject({ name: 'APP' })));
  const image = card.addSaves(card.formatCard({ time }), [save, ps2.readSave(file)]);
  const icon = ps2.createIcon(picture);
  download(ps2.writePsu(save), ps2.writeSave(card.readCard(image).saves[0], 'max'), ps2.writeIcon(icon));
  download(image, card.convertCard(image, { ecc: false }), card.repairCard(image).bytes);
  download(ps2.writeIconSys({ ...ps2.readIconSys(file), ...project.ICON_SYS_PRESETS.cool_blue }));
  download(ps2.editTitleCfg(file, { title: 'App', boot: undefined }));
  draw(ps2.renderIcon(icon, { iconSys: ps2.readIconSys(file) }));
}

export function useGameCube(): void {
  const [save] = gc.readSaves(file).saves;
  const edited = pkx.editSave(save.data, (draft) => draft.setTrainer({ money: 1 }));
  download(gc.writeSave(save, gc.detectSave(file)), gc.replaceSaveData(file, gc.saveId(save), edited));
  download(gc.addSaves(gc.formatCard({ time }), [save]), gc.repairCard(file).bytes);
  gc.readIcon(save)?.frames.map(draw);
}

export async function usePokemon(): Promise<void> {
  const reader = pkx.openSave(file);
  const [first] = pkx.readSave(file).boxes;
  const made = pkx.createPokemon(reader.format, first.species, reader.getOriginalTrainer(), { moves: { 0: 57 } });
  const edited = pkx.editPokemon(made, { ivs: first.ivs, moves: first.moves, metDate: first.metDate });
  download(edited, pkx.convertPokemon(made, 'pk8', { today: time }).bytes, reader.getBoxSlot(0, 0) ?? '');
  download(pkx.repairSave(file).bytes, pkx.readBank(file).boxes[0].bytes, pkx.createBank());
  download(createFromShowdown(writeShowdown(first), 'pk7', reader.getOriginalTrainer())[0].bytes);
  names.metLocations(first).name(first.metLocation);
  names.items(reader.generation).name(first.heldItem);
  pkx.speciesInfo(pkx.groupOfFormat(first.format), first.species);

  const { key } = pkx.breakSaveKey(file, file);
  const dump = await pkx.loadBackup(file, memoryKeyStore([key]));
  const found = dump.kind === 'battle-video' ? dump.teams.flat() : dump.pokemon;
  download(pkx.writeKey(key), pkx.summarizeKey(key).game, ...found.map(({ bytes }) => bytes));
}
