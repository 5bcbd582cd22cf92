import { createWriteStream, fstatSync } from "node:fs";
import type { Table } from "../shared/charts/table.ts";
import type { Context } from "../shared/report/schemas/scenario.ts";

/** When a disk fills up in the middle of a write, `process.stdout` drops the rest of it and says nothing. */
export const stdout = fstatSync(1).isFile() ? createWriteStream("", { fd: 1 }) : process.stdout;

export const printJson = (value: unknown) => void stdout.write(`${JSON.stringify(value, null, 2)}\n`);

/** Blocks of text with a blank line between them. Those that are false or empty are left out. */
export const printBlocks = (...blocks: (string | false | null | undefined)[]) =>
  void stdout.write(`${blocks.filter(Boolean).join("\n\n")}\n`);

/** Aligned columns. Unless told otherwise, all but the first are numbers. */
export function columns({
  headings,
  rows,
  numeric = headings.map((_, k) => k > 0),
}: Omit<Table["shown"], "numeric"> & { numeric?: boolean[] }): string {
  const lines = [headings, ...rows];
  const widths = headings.map((_, k) => Math.max(...lines.map((line) => line[k].length)));
  return lines
    .map((line) =>
      line
        .map((cell, k) => (numeric[k] ? cell.padStart(widths[k]) : cell.padEnd(widths[k])))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

const BAR_WIDTH = 20;
const bar = (percent: number) => `[${"#".repeat(Math.floor((BAR_WIDTH * percent) / 100)).padEnd(BAR_WIDTH, "-")}] `;

/** Reports progress on standard error: as a bar on one updating line in a terminal, and otherwise on a new line every 10%. */
export function progressMeter(label: string) {
  const every = process.stderr.isTTY ? 1 : 10;
  let shown = -1;
  return (fraction: number, detail = "") => {
    const percent = every * Math.floor((100 * fraction) / every);
    if (percent === shown) return;
    shown = percent;
    process.stderr.write(
      `${label}: ${process.stderr.isTTY ? bar(percent) : ""}${percent}%${detail}${process.stderr.isTTY && percent < 100 ? "\r" : "\n"}`,
    );
  };
}

/** What must go with a scenario's numbers. */
export const scenarioCaveat = ({ label, assumption, warning }: Pick<Context, "label" | "assumption" | "warning">) =>
  [`A scenario, not a forecast: ${label}.`, assumption, warning].filter(Boolean).join(" ");
