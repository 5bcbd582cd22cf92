import type { Economy } from "../../economy/economy.ts";
import { toCsv } from "../../report/csv.ts";

/** Every occupation, with a level to fill in. A spreadsheet drops the codes' leading zeros, which does no harm. */
export const templateCsv = ({ occupations }: Economy) =>
  toCsv(
    ["code", "title", "level"],
    occupations.map(({ code, title }) => [code, title, ""]),
  );
