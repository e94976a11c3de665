import { isAbsolute, join, relative, sep } from "node:path";

/** A file or folder that has been renamed or moved. Both paths are absolute. */
export interface Rename {
  readonly from: string;
  readonly to: string;
}

/** Where the rename has taken a path, which may be where it was. */
export function pathAfter({ from, to }: Rename, path: string): string {
  return isWithin(from, path) ? join(to, relative(from, path)) : path;
}

export function pathBefore({ from, to }: Rename, path: string): string {
  return pathAfter({ from: to, to: from }, path);
}

/** A folder is within itself. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}
