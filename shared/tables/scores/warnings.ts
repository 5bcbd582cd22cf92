// Warnings that a table's levels may not be what its author meant. None is serious enough to refuse the table.
import { group } from "d3-array";
import { quote } from "../../errors.ts";
import { count, list } from "../../format.ts";
import type { Layout } from "./entries.ts";
import type { UploadOptions } from "./fields.ts";
import { extractCode, keyReader } from "./keys.ts";
import { whereConditions } from "./long-form.ts";
import type { Reading } from "./reading.ts";
import type { Warning } from "./schema.ts";
import { namesIpums } from "./systems.ts";

const andOthers = (others: number, what: string) =>
  others > 0 ? ` ${what} for ${count(others, "more occupation")}.` : "";

function nearTitles({ unmatched }: Reading): Warning | undefined {
  const close = unmatched.filter(({ near }) => near?.confident);
  if (close.length === 0) return undefined;
  const [{ key, beside, near }] = close;
  const message =
    `${count(close.length, "unused row has", "unused rows have")} nearly an official title, such as ` +
    `${quote(/^\D/.test(key) ? key : beside)} for "${near?.category.title}". Accept such titles with titles=near.`;
  return { message, parameter: "titles", options: ["near"] };
}

function contradictions({ economy, system, used }: Reading): Warning | undefined {
  const keys = economy.keep(keyReader);
  const odd = used.filter(({ category, beside, by }) => {
    const named = by || system === "isco-08" ? [] : keys.readings(beside).flatMap(({ shares }) => shares);
    return named.length > 0 && !named.some(([index]) => category.shares.some(([own]) => own === index));
  });
  if (odd.length === 0) return undefined;
  const [{ row, key, beside, category }] = odd;
  const message =
    `In ${count(odd.length, "row")}, the code and the title name different occupations. Row ${row} has ` +
    `${quote(key)} beside ${quote(beside)}, and is read as "${category.title}".`;
  return { message };
}

function repeatedCodes({ scores }: Reading, { where, table }: UploadOptions): Warning | undefined {
  // O*NET's 11-1011.00 and 11-1011.03 are different codes.
  const codes = group(scores, ({ key, beside }) => (key || beside).toLowerCase().replace(/^0+|\.0+$/g, ""));
  const repeated = [...codes.values()].filter((same) => same.some(({ value }) => value !== same[0].value));
  if (repeated.length === 0 || table === "all" || whereConditions(where) !== (where ?? "")) return undefined;
  const [first, ...rest] = repeated[0];
  const rows = [first, ...rest.filter(({ value }) => value !== first.value).slice(0, 2)];
  const message =
    `${quote(first.key || first.beside)} has different scores, which are averaged: ` +
    `${list(rows.map(({ row, score }) => `${score} in row ${row}`))}.${andOthers(repeated.length - 1, "The same goes")}`;
  return { message };
}

function maybeIpums({ used }: Reading, { keyColumn }: Layout, { system }: UploadOptions): Warning | undefined {
  if (system || !namesIpums(keyColumn) || !used.some(({ key }) => extractCode(key)?.length === 4)) return undefined;
  return {
    message: `${quote(keyColumn)} is read as the Census Bureau's codes. In IPUMS's OCC2010, some mean other jobs.`,
  };
}

function dividedTwice({ scores }: Reading, { scale }: UploadOptions): Warning | undefined {
  const small = scores.every(({ value, percent }) => !percent && value <= 1) && scores.some(({ value }) => value % 1);
  if (!small || !["percent", "out-of-10", "out-of-5"].includes(scale)) return undefined;
  const message = "No score is above 1, so they may be levels already. Keep them as they are with scale=unit.";
  return { message, parameter: "scale", options: ["unit"] };
}

export const readingWarnings = (reading: Reading, layout: Layout, options: UploadOptions): Warning[] =>
  [
    reading.doubt ? { ...reading.doubt, parameter: "blank" } : undefined,
    dividedTwice(reading, options),
    maybeIpums(reading, layout, options),
    contradictions(reading),
    repeatedCodes(reading, options),
    nearTitles(reading),
  ].filter((warning) => warning !== undefined);
