// A result's rows hold some 10,000 numbers, and `JSON.stringify` takes longer over them than a ten-year run of the model.
// These are the same bytes, written from what is known of the rows: the same keys, few texts, and at most six decimals.
import type { Row, ScenarioResult } from "../shared/report/schemas/scenario.ts";

const DECIMALS = 6;
const SCALE = 10 ** DECIMALS;
/** More than any value of a row takes, with its key. */
const ROOM = 512;
const [ZERO, POINT, MINUS] = [48, 46, 45];

const encoder = new TextEncoder();

/** Text that is copied four bytes at a time. */
function pieceOf(text: string) {
  const bytes = encoder.encode(text);
  const words = new Int32Array(Math.ceil(bytes.length / 4));
  new Uint8Array(words.buffer).set(bytes);
  return { words, length: bytes.length };
}

/** Codes, titles, slugs and flags, as JSON. */
const pieces = new Map<unknown, ReturnType<typeof pieceOf>>();
let scratch = new ArrayBuffer(0);

// Each of these writes at `at`, and returns where it ended.

function writePiece(view: DataView, at: number, { words, length }: ReturnType<typeof pieceOf>): number {
  for (let k = 0; k < words.length; k++) view.setInt32(at + 4 * k, words[k], true);
  return at + length;
}

function writeDigits(view: DataView, at: number, whole: number, digits: number): number {
  for (let k = digits - 1, rest = whole; k >= 0; k--) {
    const tens = (rest / 10) | 0;
    view.setUint8(at + k, ZERO + rest - 10 * tens);
    rest = tens;
  }
  return at + digits;
}

function writeNumber(view: DataView, at: number, value: number): number {
  const size = Math.abs(value);
  const scaled = Math.round(size * SCALE);
  if (!(size < 1e9 && scaled / SCALE === size)) return writePiece(view, at, pieceOf(JSON.stringify(value)));
  const whole = size | 0;
  const fraction = (scaled - whole * SCALE) | 0;
  let digits = 1;
  for (let next = 10; next <= whole; next *= 10) digits++;
  view.setUint8(at, MINUS);
  let end = writeDigits(view, value < 0 ? at + 1 : at, whole, digits);
  if (fraction === 0) return end;
  view.setUint8(end, POINT);
  end = writeDigits(view, end + 1, fraction, DECIMALS);
  while (view.getUint8(end - 1) === ZERO) end--;
  return end;
}

function writeValue(view: DataView, at: number, value: unknown): number {
  if (typeof value === "number") return writeNumber(view, at, value);
  let piece = pieces.get(value);
  if (!piece) {
    piece = pieceOf(JSON.stringify(value));
    pieces.set(value, piece);
  }
  return writePiece(view, at, piece);
}

export function resultJson({ occupations: rows, retraining, ...rest }: ScenarioResult): Uint8Array<ArrayBuffer> {
  const head = pieceOf(`${JSON.stringify(rest).slice(0, -1)},"occupations":[`);
  const tail = pieceOf(retraining ? `],"retraining":${JSON.stringify(retraining)}}` : "]}");
  const keys = Object.keys(rows[0]).map((key, k) => pieceOf(`${k === 0 ? "{" : ","}"${key}":`));
  const close = pieceOf("},");
  let view = new DataView(scratch);
  const reserve = (bytes: number) => {
    if (bytes <= scratch.byteLength) return;
    const larger = new Uint8Array(2 * bytes);
    larger.set(new Uint8Array(scratch));
    scratch = larger.buffer;
    view = new DataView(scratch);
  };

  reserve(head.length + ROOM);
  let end = writePiece(view, 0, head);
  for (const row of rows) {
    reserve(end + keys.length * ROOM + tail.length);
    let k = 0;
    for (const key in row) end = writeValue(view, writePiece(view, end, keys[k++]), row[key as keyof Row]);
    end = writePiece(view, end, close);
  }
  // The tail takes the place of the last comma.
  return new Uint8Array(scratch.slice(0, writePiece(view, end - 1, tail)));
}
