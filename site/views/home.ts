import type { ScenarioResult } from "../../shared/report/schemas/scenario.ts";
import { headcountHome, type Paces } from "./headcount/home.ts";
import type { Slots } from "./html.ts";
import { paperHome } from "./paper/home.ts";

export interface Home extends Paces {
  result: ScenarioResult;
}

/** `fragment` is the URL's hash. The presets' own chart is drawn only when it points there. */
export const homeView = ({ result, ...paces }: Home, fragment = ""): Slots =>
  result.kind === "paper" ? paperHome(result) : headcountHome(result, paces, fragment);
