import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** The files at or under a path. There are none if it does not exist. */
export function filesIn(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

export function hashOf(parts: (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex").slice(0, 16);
}

/** A hash of the names and contents of these files and folders. */
export const fingerprint = (paths: string[]) =>
  hashOf(paths.flatMap(filesIn).flatMap((file) => [file, readFileSync(file)]));

/** A hash of their names, sizes and times, which notices a change without reading them. */
export const glance = (paths: string[]) =>
  hashOf(
    paths.flatMap(filesIn).map((file) => {
      const { size, mtimeMs } = statSync(file);
      return `${file} ${size} ${mtimeMs}`;
    }),
  );
