import type { Economy } from "../../economy/economy.ts";
import type { Input } from "../../scenario/query.ts";
import type { UserFile } from "../decode.ts";
import { openWorkbook } from "../workbook/index.ts";
import { readScoresWith } from "./read.ts";
import type { Upload } from "./schema.ts";

/** Turns a CSV, TSV, JSON or Excel table of scores into a `levels` token, with a report of how it was read. */
export const readScoreTable = (economy: Economy, file: UserFile, input: Input = ""): Upload =>
  readScoresWith(openWorkbook, economy, file, input);
