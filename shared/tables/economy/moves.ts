// Reads each figure of a table of moves, with its origin, destination and period.
import { group } from "d3-array";
import type { Flow } from "../../economy/own/input.ts";
import type { FindCode } from "../../economy/own/labels.ts";
import { splitsMoves } from "../../economy/own/periods.ts";
import { quote, quoteFew } from "../../errors.ts";
import { count } from "../../format.ts";
import { isNumber } from "../numbers.ts";
import { cellAt, type Row } from "../table.ts";
import { fieldName, SHARE } from "./headings.ts";
import { findList, findMatrix, hasList, type Layout } from "./layout.ts";
import { baseColumn, isFigure, orThrow, readRecords, refuse, type Source } from "./records.ts";

/** Marks for a count too small to publish. */
const SUPPRESSED = /^(< ?\d+|\[?[xcs]\]?)$/i;

/** Throws if a list's figure never varies within an origin or a destination, since it is then likely to be its size. */
function refuseSizes(source: Source, rows: Row[], { header, ends, figures: [figure] }: Layout, splits: number[]) {
  for (const [side, end = -1] of ends.entries()) {
    const lines = [...group(rows, (row) => [end, ...splits].map((k) => cellAt(row, k)).join("\n")).values()];
    const varies = (line: Row[]) => line.some((row) => cellAt(row, figure) !== cellAt(line[0], figure));
    if (lines.length === rows.length || lines.some(varies)) continue;
    const [name, whole] = [quote(header.cells[figure]), side === 0 ? "origin" : "destination"];
    const remedy = `If it is the ${whole}'s size, set "moves_per_${whole}": ${name}. If it counts each pair's moves, set "moves_are_counts": true.`;
    throw refuse(source, `${name} never varies within one ${whole}. ${remedy}`, undefined, `moves_per_${whole}`);
  }
}

/** `shares` says that a heading or a % sign calls the figures shares. */
export function readMoveTable(source: Source, findCode: FindCode): { flows: Flow[]; shares: boolean } {
  const layout = (hasList(source) ? undefined : findMatrix(source, findCode)) ?? findList(source);
  const { header, ends, description } = layout;
  const base = baseColumn(source, header);
  const figures = layout.figures.filter((k) => k !== base);
  const [names, isList] = [header.cells.map(fieldName), !ends.includes(undefined)];
  const { rows: all, repeats, numberReader } = readRecords(source, header);
  // A matrix may have a second header, of titles.
  let rows = all.filter((row) => isList || figures.some((k) => isNumber(cellAt(row, k))));
  for (const [heading, value] of Object.entries(source.settings.moves_where ?? {})) {
    rows = rows.filter((row) => cellAt(row, names.indexOf(fieldName(heading))) === String(value));
    if (rows.length === 0)
      throw refuse(source, `no row has ${quote(String(value))} under ${quote(heading)}.`, undefined, "moves_where");
  }
  source.reading.read.push(`${source.file}: ${description}, in ${count(rows.length, "row")}.`);
  if (rows.length < all.length)
    source.reading.passed_over.push(`${count(all.length - rows.length, "other row")} of ${source.file}.`);

  const others = [...names.keys()].filter((k) => !ends.includes(k) && !figures.includes(k) && k !== base);
  const pairs = (others.length > 0 ? rows : []).map((row) => ends.map((end = -1) => cellAt(row, end)).join("\n"));
  const column = (k: number) => rows.map((row) => cellAt(row, k));
  const splits = others.filter((k) => splitsMoves(header.cells[k], column(k), pairs, isFigure));
  const unused = others.filter((k) => names[k] && !splits.includes(k)).map((k) => header.cells[k]);
  if (unused.length > 0) source.reading.passed_over.push(`Other columns of ${source.file}: ${quoteFew(unused)}.`);

  if (isList && figures.length === 1 && base < 0 && !source.settings.moves_are_counts) {
    const hasOtherFigures = others.some(
      (k) => !splits.includes(k) && column(k).some(isNumber) && column(k).every(isFigure),
    );
    if (hasOtherFigures) refuseSizes(source, rows, layout, splits);
  }

  const number = numberReader([...figures, base]);
  let [withheld, shares] = [0, isList && (SHARE.test(names[figures[0]]) || header.cells[figures[0]].includes("%"))];
  const flows = rows.flatMap((row) => {
    const where = `${source.file}, row ${row.number}`;
    const table = repeats.length > 0 ? `table ${repeats.filter((above) => above < row.number).length + 1}` : "";
    const parts = [source.sheet ?? "", table, ...splits.map((k) => cellAt(row, k))];
    return figures.flatMap((k): Flow[] => {
      const cell = cellAt(row, k);
      const [from, to] = ends
        .map((end) => (end === undefined ? header.cells[k] : cellAt(row, end)))
        .map((label) => findCode(label) ?? label);
      const value = SUPPRESSED.test(cell) ? undefined : orThrow(number(row, k));
      if (value === undefined && from !== to && (isList || !/^[-–—]?$/.test(cell))) withheld++;
      if (value === undefined) return [];
      if (value < 0) throw refuse(source, `count must be a number from 0 up; got ${quote(cell)}.`, row);
      shares ||= cell.endsWith("%") && findCode(from) !== undefined && findCode(to) !== undefined;
      const period = isList && figures.length > 1 ? [...parts, header.cells[k]] : parts;
      return [{ from, to, count: value, where, parts: period, base: orThrow(number(row, base)) }];
    });
  });
  if (withheld > 0)
    source.reading.warnings.push(`${source.file} has ${count(withheld, "missing figure")}, taken as 0.`);
  return { flows, shares };
}
