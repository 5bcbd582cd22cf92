import { InputError } from "../../errors.ts";
import { checkBytes } from "./limits.ts";

const SAVE_AS_CSV = 'Save the table as "CSV UTF-8" and send that, or paste its cells.';

const SIGNATURES = [
  ["PK\x03\x04", "an Excel workbook (.xlsx) or another zip archive"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook (.xls)"],
  ["\x1f\x8b", "compressed with gzip"],
  ["%PDF-", "a PDF"],
];

/** Bytes 0x80 to 0x9F. Node 20's own windows-1252 decoder is really Latin-1, and leaves them as control codes. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const fromWindows1252 = (bytes: Uint8Array) =>
  new TextDecoder("windows-1252").decode(bytes).replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]);

/** By its byte-order mark or, without one, by the zero that is half of each Latin character. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 400);
  const mostlyZero = (half: number) =>
    start.filter((byte, i) => i % 2 === half && byte === 0).length > start.length / 4;
  if (mostlyZero(1)) return "utf-16le";
  return mostlyZero(0) ? "utf-16be" : undefined;
}

function fromBytes(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const format = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (format) throw new InputError(`The file is ${format[1]}, not a text table. ${SAVE_AS_CSV}`);
  try {
    return new TextDecoder(utf16Of(bytes) ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return fromWindows1252(bytes);
  }
}

/** A file's text, from UTF-8, UTF-16 or Windows-1252. */
export function decode(file: Uint8Array | string): string {
  checkBytes(file.length);
  const bytes = typeof file === "string" ? new TextEncoder().encode(file) : file;
  checkBytes(bytes.length);
  const text = fromBytes(bytes);
  if (text.includes("\0")) throw new InputError(`The file is binary, not a text table. ${SAVE_AS_CSV}`);
  // Old DOS programs end a file with Ctrl-Z, and a table pasted from Markdown brings its code fence along.
  return (text.endsWith("\x1a") ? text.slice(0, -1) : text).replace(/^```\w*$/gm, "");
}
