import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type BuiltProject, buildProject, type FolderEntry, type PsuToml } from '@ps2/project';
import { type Finding, SavekitError } from '@savekit/bytes';
import { withFileErrors } from '@savekit/cli-kit';
import { findPngIcons, isGlob, readProjectToml } from '@savekit/project-internal';
import { type Allocate, diskFolder, listFolder } from './disk-folder';

/** A project on disk whose psu.toml has been read. */
export interface OpenProject {
  readonly path: string;
  readonly entries: readonly FolderEntry[];
  readonly toml: PsuToml;
}

/** The flags that change what a project packs, and where its files are read to. */
export interface LoadOptions {
  readonly timestamp?: string | undefined;
  readonly skipMissing?: boolean | undefined;
  readonly omit?: readonly string[];
  readonly allocate?: Allocate;
}

const freshMemory: Allocate = (size) => new Uint8Array(size);

/** The last second of the year 9999. */
const MAX_EPOCH = 253_402_268_399;

/** Runs `work`, whose errors name paths inside the project, and makes those paths ones that the user can open. */
function inProject<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SavekitError)) throw error;
    throw new SavekitError(error.code, error.message, { ...error, path: join(path, error.path ?? '') });
  }
}

/** A project's findings, with paths that the user can open. */
export function withProjectPaths(path: string, findings: readonly Finding[]): Finding[] {
  return findings.map((finding) => ({ ...finding, path: join(path, finding.path) }));
}

function sourceDateEpoch(): number | undefined {
  const typed = process.env.SOURCE_DATE_EPOCH?.trim();
  if (!typed) return undefined;
  if (/^\d+$/.test(typed) && Number(typed) <= MAX_EPOCH) return Number(typed);
  throw new SavekitError('bad-timestamp', `SOURCE_DATE_EPOCH is "${typed}", which is not a Unix time`, {
    hint: 'set it to whole seconds since 1970, as "git log -1 --format=%ct" prints, or unset it',
  });
}

/** The folder that an argument means: itself, or that of the psu.toml that it names. */
export function projectFolderOf(argument: string): string {
  if (basename(argument).toLowerCase() !== 'psu.toml') return argument;
  return withFileErrors('read', argument, () => statSync(argument)).isFile() ? dirname(argument) : argument;
}

/** Lists a project's folder and reads its psu.toml. */
export function openProject(path: string): OpenProject {
  const entries = listFolder(path);
  return { path, entries, toml: inProject(path, () => readProjectToml(diskFolder(path, entries, freshMemory))) };
}

/** Reads an open project's files and makes its save. The glob and PNG code is loaded only if the project needs it. */
export async function buildOpenProject(
  { path, entries, toml }: OpenProject,
  options: LoadOptions,
): Promise<BuiltProject> {
  const files = diskFolder(path, entries, options.allocate ?? freshMemory);
  const { include = [], exclude = [], timestamp } = toml.config;
  const globFolder = [...include, ...exclude].some(isGlob) ? (await import('./glob')).globFolder : undefined;
  const hasPng = inProject(path, () => findPngIcons(toml.icon_sys, files)).length > 0;
  const pictures = hasPng ? await import('../icon/from-png') : undefined;
  const settings = {
    ...options,
    toml,
    iconFromPng: pictures?.iconFromPng,
    sourceDateEpoch: (options.timestamp ?? timestamp) === undefined ? sourceDateEpoch() : undefined,
    now: Date.now() / 1000,
  };
  const glob = (pattern: string): string[] => globFolder?.(path, pattern) ?? [];
  return inProject(path, () => buildProject({ ...files, glob }, settings));
}

/** Makes the save of the project in a folder. The findings' paths are relative to that folder. */
export function loadProject(path: string, options: LoadOptions = {}): Promise<BuiltProject> {
  return buildOpenProject(openProject(path), options);
}
