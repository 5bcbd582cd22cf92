import { isNation } from "../../economy/regions.ts";
import { percent } from "../../format.ts";
import { formatPoints } from "../../report/local-rates.ts";
import { totalsSentence } from "../../report/people.ts";
import type { ScenarioResult } from "../../report/schemas/scenario.ts";
import type { Figure } from "../figure.ts";
import { overTime } from "../kit/lines.ts";
import { rate } from "../table.ts";
import { colour } from "../theme.ts";
import { nationalSentence } from "./national.ts";

/** Four characters that tell one uploaded table from another. */
const tableTag = (token: string) =>
  [...token]
    .reduce((sum, character) => (sum * 31 + character.charCodeAt(0)) % 36 ** 4, 0)
    .toString(36)
    .padStart(4, "0");

/** The labels of two scenarios. Uploads all have one name, so two different ones each get a tag. */
export function pairLabels(...pair: [ScenarioResult, ScenarioResult]): string[] {
  const [first, second] = pair.map(({ parameters }) => parameters.levels);
  if (!first || !second || first === second) return pair.map(({ label }) => label);
  return [first, second].map((token, k) => pair[k].label.replace(/^Uploaded scores/, `$& #${tableTag(token)}`));
}

const outcome = (result: ScenarioResult) =>
  `${nationalSentence(result)}.${result.kind === "headcount" ? ` ${totalsSentence(result.totals)}.` : ""}`;

/** Describes a path by its highest or lowest rate, whichever is further from the starting rate. */
function furthestMove([start, ...path]: number[], local: boolean): string {
  const [low, high] = [Math.min(...path), Math.max(...path)];
  const [verb, furthest] = start - low > high - start ? ["falls to", low] : ["rises to", high];
  if (local) return `moves by ${formatPoints(furthest - start)}`;
  const [from, to] = [percent(start, 1), percent(furthest, 1)];
  return from === to ? `stays near ${from}` : `${verb} ${to}`;
}

export function comparison({ pinned, ...current }: ScenarioResult & { pinned: ScenarioResult }): Figure {
  const local = ![current, pinned].every(({ place }) => isNation(place));
  const [here, there] = [current, pinned].map(({ series }) => furthestMove(series.unemployment, local));
  const { year } = current.series.year.length >= pinned.series.year.length ? current.series : pinned.series;
  return {
    title: `Unemployment ${here} in this scenario, and ${there} in the pinned one`,
    subtitle: local ? "Change in the modelled rate, in points" : "Modelled unemployment rate, percent",
    description: `This scenario: ${outcome(current)} Pinned: ${outcome(pinned)}`,
    note: ["The pinned one:", pinned.assumption, pinned.warning].filter(Boolean).join(" "),
    ...overTime({
      series: { year, unemployment: current.series.unemployment, pinned_unemployment: pinned.series.unemployment },
      asChange: local,
      unit: "percent",
      format: rate,
      lines: [
        { name: "unemployment", label: "This scenario", short: "This one", colour: colour("worse-2") },
        { name: "pinned_unemployment", label: "Pinned scenario", short: "Pinned", colour: colour("ink"), dashed: true },
      ],
    }),
  };
}
