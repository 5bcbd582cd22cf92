// The `levels` token, format 1: "v1." and then, in URL-safe base 64, a big-endian 16-bit word for each of the 464
// occupations in code order, followed by the CRC-32 of those words. A word is the level in ten-thousandths, with
// its top bit set if the level was filled in. Tokens live in published links: a change needs a new prefix.
import CRC32 from "crc-32";
import type { Levels } from "../economy/types.ts";
import { InputError } from "../errors.ts";

const PREFIX = "v1.";
const OCCUPATIONS = 464;
const SCALE = 10_000;
const FILLED_IN = 0x8000;
const WORD_BYTES = 2 * OCCUPATIONS;
const LENGTH = PREFIX.length + Math.ceil(((WORD_BYTES + 4) * 4) / 3);

export function encodeLevels({ levels, imputed }: Levels): string {
  const bytes = new Uint8Array(WORD_BYTES + 4);
  const view = new DataView(bytes.buffer);
  const filled = new Set(imputed);
  for (const [i, level] of levels.entries())
    view.setUint16(2 * i, Math.round(level * SCALE) | (filled.has(i) ? FILLED_IN : 0));
  view.setInt32(WORD_BYTES, CRC32.buf(bytes.subarray(0, WORD_BYTES)));
  return (
    PREFIX +
    btoa(String.fromCharCode(...bytes))
      .replaceAll("+", "-")
      .replaceAll("/", "_")
      .replaceAll("=", "")
  );
}

export function decodeLevels(token: string): Levels {
  const damaged = (why: string) =>
    new InputError(`The levels token is damaged: ${why}. Copy the whole link again, or make a new token.`, {
      parameter: "levels",
      remedy: "new-token",
    });
  if (!token.startsWith(PREFIX))
    throw damaged(`it does not start with "${PREFIX}", the only format that this release reads`);
  if (token.length !== LENGTH) throw damaged(`it has ${token.length} characters, not ${LENGTH}`);
  const body = token.slice(PREFIX.length);
  if (!/^[\w-]+$/.test(body)) throw damaged("it has characters other than letters, digits, - and _");

  const bytes = Uint8Array.from(atob(body.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  const view = new DataView(bytes.buffer);
  const words = Array.from({ length: OCCUPATIONS }, (_, i) => view.getUint16(2 * i));
  const decoded = {
    levels: words.map((word) => (word & ~FILLED_IN) / SCALE),
    imputed: Array.from(words.keys()).filter((i) => words[i] & FILLED_IN),
  };
  if (decoded.levels.some((level) => level > 1) || encodeLevels(decoded) !== token) {
    throw damaged("its checksum does not match (letter case matters)");
  }
  return decoded;
}
