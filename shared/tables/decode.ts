import { ensureString } from "ensure-string";
import { InputError, mistyped } from "../errors.ts";

export const unreadable = () =>
  new InputError(
    'The file is neither text nor an .xlsx workbook. Formats such as .xls, .ods, .dta and .zip cannot be read. Save the table as "CSV UTF-8" and send that, or paste its cells.',
  );

export type UserFile = string | ArrayBuffer | ArrayBufferView;

export function toBytes(file: UserFile): Uint8Array {
  if (ArrayBuffer.isView(file)) return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  if (file instanceof ArrayBuffer) return new Uint8Array(file);
  if (typeof file !== "string") throw mistyped("file", "the table's text or bytes", file);
  return new TextEncoder().encode(file);
}

/** A file's text, from UTF-8, Windows-1252, or UTF-16 with a byte-order mark. */
export function decode(file: UserFile): string {
  const text = ensureString(toBytes(file));
  if (text.includes("\0")) throw unreadable();
  // A table pasted from Markdown brings its code fence along.
  return text.replace(/^```\w*$/gm, "");
}
