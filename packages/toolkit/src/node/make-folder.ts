import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { FileError } from '@ball/kernel';

const REASONS: Readonly<Record<string, string>> = {
  EEXIST: 'a file has that name',
  ENOTDIR: 'a part of the path is not a folder',
  ENOENT: 'the folder above takes no new folders',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Makes a folder and those above it. Node's recursive `mkdir` never returns if a folder refuses children with ENOENT. */
export function makeFolder(path: string): void {
  if (isFolder(path)) return;
  if (dirname(path) !== path) makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (cause) {
    // Another worker or shard may have been quicker.
    if (isFolder(path)) return;
    const { code = '' } = cause as NodeJS.ErrnoException;
    throw new FileError(`the folder cannot be made: ${REASONS[code] ?? code}.`, { file: path }, { cause });
  }
}
