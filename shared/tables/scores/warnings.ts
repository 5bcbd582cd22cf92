// Doubts about how a table was read. One that could make a level wrong is a refusal, and the rest are warnings.
import { InputError, quote } from "../../errors.ts";
import { count } from "../../format.ts";
import type { Layout } from "./entries.ts";
import type { UploadOptions } from "./fields.ts";
import { keyReader } from "./keys.ts";
import type { Reading } from "./reading.ts";
import type { Warning } from "./schema.ts";
import { isPercent } from "./scores.ts";

/** Throws if a code and the title beside it name different occupations. O*NET's own titles, under .01 and up, may. */
export function refuseContradiction({ economy, system, used }: Reading, layout: Layout) {
  const keys = economy.keep(keyReader);
  const odd = used.find(({ key, category, beside, by }) => {
    if (by || system === "isco-08" || /\.(?!00)\d\d$/.test(key)) return false;
    const named = keys.readings(beside).flatMap(({ shares }) => shares);
    return named.length > 0 && !named.some(([index]) => category.shares.some(([own]) => own === index));
  });
  if (!odd) return;
  throw new InputError(
    `Row ${odd.row} has ${quote(odd.key)}, which is "${odd.category.title}", beside ${quote(odd.beside)}. ` +
      "Correct one of them. Or say which column counts, with key=.",
    { parameter: "key", options: [layout.keyColumn, layout.beside ?? ""] },
  );
}

export function readingWarnings({ unmatched, used, one }: Reading, { scale }: UploadOptions): Warning[] {
  const warnings: Warning[] = [];
  const divided = scale === "percent" || scale.startsWith("out-of");
  if (divided && used.every((entry) => !isPercent(entry) && entry.level <= 1 / one)) {
    const message = "No score is above 1, so they may be levels already. Keep them as they are with scale=unit.";
    warnings.push({ message, parameter: "scale", options: ["unit"] });
  }
  const close = unmatched.filter(({ near }) => near?.confident);
  if (close.length > 0) {
    const message =
      `${count(close.length, "unused row has", "unused rows have")} nearly an official title, such as ` +
      `${quote(close[0].title ?? "")} for "${close[0].near?.category.title}". Accept such titles with titles=near.`;
    warnings.push({ message, parameter: "titles", options: ["near"] });
  }
  return warnings;
}
