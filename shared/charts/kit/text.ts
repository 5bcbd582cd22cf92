// Charts are laid out where there is no browser to measure text, so widths are estimated, a little generously.
import { FONT_SIZE } from "../theme.ts";

interface TextStyle {
  size?: number;
  bold?: boolean;
}

/** In hundredths of the font's size. */
const CHARACTER_WIDTHS = new Map(
  Object.entries({ " ijl.,:;'’": 25, "ftrI()-/": 35, ABCDEFGHJKLNOPQRSTUVXYZ: 62, "mwMW%…": 85 }).flatMap(
    ([characters, width]) => [...characters].map((character) => [character, width] as const),
  ),
);
const USUAL_WIDTH = 53;

export function textWidth(text: string, { size = FONT_SIZE, bold = false }: TextStyle = {}): number {
  let total = 0;
  for (const character of text) total += CHARACTER_WIDTHS.get(character) ?? USUAL_WIDTH;
  return (total / 100) * size * (bold ? 1.07 : 1);
}

/** Lines break at spaces. A word that is too long for any line, such as an address, breaks after its punctuation. */
export function wrap(text: string, width: number, type: TextStyle = {}): string[] {
  const lines: string[] = [];
  let used = 0;
  for (const word of text.split(" ")) {
    const pieces = textWidth(word, type) > width ? word.split(/(?<=[/?&,-])/) : [word];
    for (const [k, piece] of pieces.entries()) {
      const added = k === 0 ? ` ${piece}` : piece;
      used += textWidth(added, type);
      if (lines.length > 0 && used <= width) lines[lines.length - 1] += added;
      else {
        lines.push(piece);
        used = textWidth(piece, type);
      }
    }
  }
  return lines;
}

/** At most `most` lines, ending in an ellipsis if words were dropped. */
export function abridge(text: string, width: number, most: number): string[] {
  const lines = wrap(text, width);
  return lines.length <= most ? lines : [...lines.slice(0, most - 1), `${lines[most - 1].replace(/,? and$|,$/, "")}…`];
}
