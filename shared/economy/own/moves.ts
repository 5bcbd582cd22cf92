import { mistyped, quote } from "../../errors.ts";
import type { Moves } from "../types.ts";
import { fieldsAt, type Locate } from "./input.ts";

const MOST_MOVERS = 1e12;

/** Those who stayed in their occupation are not moves, so a row from a code to itself is passed over. */
export function readMoves(given: unknown, codes: string[], locate: Locate): Moves {
  if (!Array.isArray(given)) throw mistyped("moves", "an array", given);
  const indexOf = new Map(codes.map((code, i) => [code, i]));
  const rows = codes.map(() => new Map<number, number>());
  const counts = Array.from(given, (move, k) => {
    const fields = fieldsAt(locate("moves", k), "moves", move, ["from", "to", "count"]);
    const [from, to] = ["from", "to"].map((end) => {
      const index = indexOf.get(fields.text(end));
      if (index === undefined)
        throw fields.refuse(`${end} is ${quote(fields.text(end))}, which is no occupation's code.`);
      return index;
    });
    const earlier = rows[from].get(to);
    if (earlier !== undefined)
      throw fields.refuse(
        `the move from ${quote(codes[from])} to ${quote(codes[to])} is a duplicate of ${locate("moves", earlier)}.`,
      );
    rows[from].set(to, k);
    return fields.number("count", "a number from 0 up", (count) => count >= 0 && count <= MOST_MOVERS);
  });
  return rows.map((row, i) => {
    const cells = [...row].filter(([j, k]) => j !== i && counts[k] > 0).sort(([a], [b]) => a - b);
    return { to: cells.map(([j]) => j), respondents: cells.map(([, k]) => counts[k]) };
  });
}
