// Finds where a table of moves keeps its origins, destinations and figures, whether it is a list or a matrix.
import { type FindCode, labelledOrigins } from "../../economy/own/labels.ts";
import { PERIOD } from "../../economy/own/periods.ts";
import { quoteFew } from "../../errors.ts";
import { cellAt, type Row } from "../table.ts";
import { DATED, fieldName } from "./headings.ts";
import { baseColumn, chooseColumn, findHeader, isFigure, type Source } from "./records.ts";

export interface Layout {
  header: Row;
  /** The columns of origins and destinations. In a matrix one is undefined, since the header holds them. */
  ends: [from?: number, to?: number];
  figures: number[];
  description: string;
}

export function findList(source: Source): Layout {
  const { header } = findHeader(source, ["from", "to", "count"]);
  const ends: Layout["ends"] = [chooseColumn(source, header, "from"), chooseColumn(source, header, "to")];
  const dated = [...header.cells.keys()].filter((k) => DATED.test(fieldName(header.cells[k])));
  // Beside the ends and the column of sizes, a single other column is the shares, whatever its heading.
  const base = baseColumn(source, header);
  const rest = [...header.cells.keys()].filter((k) => k !== base && !ends.includes(k));
  const unnamed = base >= 0 && rest.length === 1 ? rest : dated;
  const count = chooseColumn(source, header, "count", unnamed.length > 0);
  const figures = count < 0 ? unnamed : [count];
  const name = (...columns: (number | undefined)[]) => quoteFew(columns.map((k = 0) => header.cells[k]));
  const description = `a list from ${name(ends[0])} to ${name(ends[1])}, with figures in ${name(...figures)}`;
  return { header, ends, figures, description };
}

export const hasList = (source: Source) => findHeader(source, ["from", "to"]).found === 2;

/** A matrix has a row of occupations, and mostly the same ones down a column beside them. */
export function findMatrix(source: Source, findCode: FindCode): Layout | undefined {
  const at = source.rows.slice(0, 100).findIndex(({ cells }) => new Set(cells.map(findCode).filter(Boolean)).size > 1);
  if (at < 0) return undefined;
  const [top, ...below] = source.rows.slice(at);
  // The column of labels may have no heading, and R writes no cell for it.
  const short = findCode(top.cells[0]) && below.every(({ cells }) => cells.length === top.cells.length + 1);
  const labelsFirst = below.filter(({ cells }) => findCode(cells[0])).length > below.length / 2;
  const cells = short ? top.cells.toSpliced(labelsFirst ? 0 : top.cells.length, 0, "") : top.cells;
  const [across, first] = [new Set(cells.map(findCode)), cells.findIndex(findCode)];
  const beside = [...cells.keys()].filter((k) => !findCode(cells[k]));
  const label = beside.find((k) => {
    const down = [...new Set(below.map((row) => findCode(cellAt(row, k))))].filter(Boolean);
    return down.length > 1 && down.filter((code) => across.has(code)).length > down.length / 2;
  });
  if (label === undefined) return undefined;
  const body = below.filter((row) => findCode(cellAt(row, label)));
  const isFigures = (k: number) => !PERIOD.test(cells[k]) && body.every((row) => isFigure(cellAt(row, k)));
  const figures = [...cells.keys()].filter(
    (k) => findCode(cells[k]) || (k > Math.min(label, first) && k !== label && isFigures(k)),
  );
  const unmatched = body.map((row) => cellAt(row, label)).filter((name) => !across.has(findCode(name)));
  const lopsided = unmatched.length > 0 ? `, with no column for ${quoteFew(unmatched)}` : "";
  const [before, after] = [source.rows[at - 1]?.cells ?? [], below[0].cells.length <= first ? below[0].cells : []];
  const corner = [cells[label], ...cells.slice(0, first), ...after].join(" ");
  const origins = source.settings.origins ?? labelledOrigins(corner, before.slice(1).join(" "));
  const ends: Layout["ends"] = origins === "rows" ? [label, undefined] : [undefined, label];
  return { header: { ...top, cells }, ends, figures, description: `a matrix whose ${origins} are origins${lopsided}` };
}
