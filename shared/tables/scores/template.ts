import { OCCUPATIONS } from "../../data/dataset.ts";
import { toCsv } from "../csv.ts";

/** Every occupation, with a level to fill in. A spreadsheet drops the codes' leading zeros, which does no harm. */
export const templateCsv = () =>
  toCsv(
    ["code", "title", "level"],
    OCCUPATIONS.map(({ code, title }) => [code, title, ""]),
  );
