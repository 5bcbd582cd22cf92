import { closeSync, openSync, readSync } from "node:fs";
import { InputError } from "../shared/errors.ts";
import { MOST_BYTES } from "../shared/tables/limits.ts";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

/** The system's error, as a message. `action` completes "Cannot …". */
export function fileError(action: string, error: unknown) {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${action}: ${REASONS[code] ?? message}.`);
}

/** A file that the user named. "-" is standard input. Reading stops one byte past `most`, which is enough to refuse it. */
export function readUserFile(path: string, most = MOST_BYTES): Uint8Array {
  try {
    const [file, bytes] = [path === "-" ? 0 : openSync(path, "r"), new Uint8Array(most + 1)];
    let size = 0;
    for (let read = -1; read !== 0 && size <= most; size += read) read = readSync(file, bytes.subarray(size));
    if (file > 0) closeSync(file);
    return bytes.subarray(0, size);
  } catch (error) {
    throw fileError(`read ${path}`, error);
  }
}
