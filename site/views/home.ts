import type { NationalOutlook } from "../../shared/report/outlook.ts";
import type { ScenarioResult } from "../../shared/report/schemas/scenario.ts";
import { headcountHome } from "./headcount/home.ts";
import type { Slots } from "./html.ts";
import { paperHome } from "./paper/home.ts";

export interface Home {
  result: ScenarioResult;
  outlook?: NationalOutlook;
}

/** `fragment` is the URL's hash. */
export const homeView = ({ result, outlook }: Home, fragment = ""): Slots =>
  result.kind === "paper" ? paperHome(result) : headcountHome(result, outlook, fragment);
