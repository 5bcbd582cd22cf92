import { changeDirection, signedPercent, spansZero } from "../../../shared/format.ts";
import { adriftLimit } from "../../../shared/report/adrift.ts";
import type { OfPaper, PartProfile } from "../../../shared/report/schemas/profile.ts";
import type { Retraining } from "../../../shared/report/schemas/scenario.ts";
import { type Html, html } from "../html.ts";
import { answerView, cautionsView, MEASURES, scenarioCharts, whyView } from "../occupation/answer.ts";
import type { Subject } from "../occupation/subject.ts";
import { squeezeSentence } from "../occupation/wording.ts";
import { tone } from "../parts.ts";
import { routeView } from "../retraining.ts";
import { findWithout } from "../rows.ts";
import { winnersAndLosers } from "./retraining.ts";

function tile({ impact }: PartProfile, { name, heading, better }: (typeof MEASURES)[number]): Html {
  const change = impact[`${name}_change_pct`];
  const unclear = spansZero(impact[`${name}_change_low`], impact[`${name}_change_high`]);
  const words = changeDirection(change) === "same" ? "About the same" : unclear ? "Unclear" : undefined;
  const note = name === "employment" ? "by the end" : "on average, relative to before: not percentage points";
  return html`<div><dt>${heading}</dt><dd class="value ${words ? "" : tone(change, better)}">${words ?? signedPercent(change)}</dd><dd class="small">${note}</dd></div>`;
}

function routeEffect({ impact }: PartProfile, { without }: Retraining): string {
  const [own, other] = [impact, findWithout(without.occupations, impact)].map((row) =>
    signedPercent(row.unemployment_change_pct),
  );
  return `Its unemployment changes, on average, by ${own} with retraining, and ${other} without it.`;
}

export function paperOccupation(subject: Subject, profile: PartProfile & OfPaper) {
  const { impact, retraining } = profile;
  const tiles = MEASURES.slice(0, 2).map((measure) => tile(profile, measure));
  return {
    answer: html`${answerView(subject, tiles)}${cautionsView(subject, adriftLimit(impact))}`,
    charts: scenarioCharts(subject),
    story: html`${whyView(subject, squeezeSentence(profile))}${retraining && routeView(routeEffect(profile, retraining), winnersAndLosers(retraining))}`,
    careers: html``,
    turnover: "",
  };
}
