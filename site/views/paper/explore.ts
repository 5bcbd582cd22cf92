import { type ChartOptions, HEADCOUNT_RANKS } from "../../../shared/charts/catalog.ts";
import { nationalSentence } from "../../../shared/charts/figures/national.ts";
import { InputError } from "../../../shared/errors.ts";
import { adriftNote } from "../../../shared/report/adrift.ts";
import { formatEnding } from "../../../shared/report/local-rates.ts";
import type { PaperResult, Row } from "../../../shared/report/schemas/scenario.ts";
import { knockOnView } from "../edits.ts";
import { html } from "../html.ts";
import { scenarioLine, warningView } from "../parts.ts";
import { marketEffect } from "../retraining.ts";
import { winnersAndLosers } from "./retraining.ts";
import { PAPER_ROWS } from "./rows.ts";

export function paperExplorer(result: PaperResult, unedited: Row[] | undefined, options: Partial<ChartOptions>) {
  if (HEADCOUNT_RANKS.includes(options.rank ?? ""))
    throw new InputError("That ranking needs today's workforce, and this scenario has the paper's.", {
      parameter: "rank",
    });
  const { retraining, occupations, place, national } = result;
  return {
    headline: html`<p class="lead">${nationalSentence(result)}.</p>
      ${scenarioLine(result)}${warningView({ warning: adriftNote(occupations) ?? null })}`,
    glance: html`Unemployment at the end: <b>${formatEnding(place, national.unemployment)}</b>`,
    story: html`${knockOnView(result, PAPER_ROWS, options, unedited)}
      ${retraining && html`<h2>What retraining changes</h2><p>${marketEffect(result, retraining)}</p>${winnersAndLosers(retraining)}`}`,
    files: {},
  };
}
