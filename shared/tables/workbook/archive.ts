// A workbook is a zip archive of XML parts. Each is unpacked and parsed a piece at a time, so none is ever held whole.
/// <reference path="./saxen.d.ts" />
import { getBOMEncoding } from "@exodus/bytes/encoding-lite.js";
import { Unzip, type UnzipFile, UnzipInflate } from "fflate";
import { Parser } from "saxen";
import { InputError } from "../../errors.ts";
import { checkCellText, checkParts, checkUnpacked } from "../limits.ts";

/** Deflate packs about 1,000 to 1 at best, so a piece unpacks to half a megabyte at most. */
const PIECE_BYTES = 512;
/** Text in pieces this small is collected as garbage soon after it is parsed. */
const TEXT_BYTES = 16_384;
/** A spreadsheet's XML goes about ten elements deep. */
const DEEPEST = 100;

export type Attributes = Record<string, string | undefined>;

/** Names of elements and attributes come without their namespace prefixes. */
export interface Listener {
  open?(name: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

export const damaged = () =>
  new InputError("The workbook is damaged or cut short. Open it in a spreadsheet program and save it again.");

function reportingDamage(work: () => void) {
  try {
    work();
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}

const localName = (name: string) => name.slice(name.indexOf(":") + 1);

/** Returns a function that parses XML fed to it in pieces. */
function parserFor({ open, text, close }: Listener) {
  /** Characters since the last opening tag, which the parser may be buffering. */
  let pending = 0;
  let depth = 0;
  const parser = new Parser()
    .on("openTag", (name, attributes, decode) => {
      pending = 0;
      if (++depth > DEEPEST) throw damaged();
      open?.(localName(name), () => {
        const [raw, all]: [Record<string, string>, Attributes] = [attributes(), {}];
        for (const key in raw) all[localName(key)] = decode(raw[key]);
        return all;
      });
    })
    .on("text", (value, decode) => text?.(decode(value)))
    .on("cdata", (value) => text?.(value))
    .on("closeTag", (name) => {
      depth--;
      close?.(localName(name));
    })
    .on("error", (error) => {
      throw error;
    });
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return (bytes: Uint8Array, last: boolean) => {
    for (let at = 0; at < bytes.length; at += TEXT_BYTES) {
      decoder ??= new TextDecoder(getBOMEncoding(bytes) ?? "utf-8");
      const xml = decoder.decode(bytes.subarray(at, at + TEXT_BYTES), { stream: true });
      pending += xml.length;
      parser.write(xml);
      checkCellText(pending);
    }
    if (last) parser.end();
  };
}

/** One spelling of a part's path, whatever its case, slashes and steps such as "../". */
const partName = (path: string) => new URL(`file:///${path}`).pathname.toLowerCase();

export type Archive = ReturnType<typeof openArchive>;

export function openArchive(bytes: Uint8Array) {
  const parts = new Map<string, UnzipFile>();
  let listed = 0;
  const unzip = new Unzip((part) => {
    checkParts(++listed);
    parts.set(partName(part.name), part);
  });
  unzip.register(UnzipInflate);
  reportingDamage(() => {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES)
      unzip.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
  });

  if (parts.size === 0) throw damaged();

  let unpacked = 0;
  return {
    has: (path: string) => parts.has(partName(path)),
    read(path: string, listener: Listener) {
      const part = parts.get(partName(path));
      if (!part) throw damaged();
      // Check the declared size to fail early. It may be absent or false, so the real size is checked below too.
      checkUnpacked(unpacked + (part.originalSize ?? 0));
      const parse = parserFor(listener);
      part.ondata = (error, piece, last) => {
        if (error) throw error;
        unpacked += piece.length;
        checkUnpacked(unpacked);
        parse(piece, last);
      };
      reportingDamage(() => part.start());
    },
  };
}
