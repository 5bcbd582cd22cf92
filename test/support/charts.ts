import { readFileSync } from "node:fs";
import { create } from "fontkitten";
import { buildChart } from "../../shared/charts/index.ts";
import { parseChart } from "../../shared/charts/request.ts";

/** The chart that the API draws for a query. */
export function chart(name, query = "") {
  const { data, options } = parseChart(name, query);
  return buildChart(name, data(), options);
}

const FONTS = [400, 700].map((weight) =>
  create(readFileSync(`node_modules/@fontsource/source-sans-3/files/source-sans-3-latin-${weight}-normal.woff2`)),
);

/** The characters that an image would draw as empty boxes. */
export const missingFromFont = (text) =>
  [...new Set(text.replaceAll("\n", ""))].filter(
    (character) => !FONTS.every((font) => font.hasGlyphForCodePoint(character.codePointAt(0))),
  );
