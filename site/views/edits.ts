// What the reader has set by hand: levels for single occupations, and retraining routes.

import type { ChartOptions } from "../../shared/charts/catalog.ts";
import { buildTable, LOST_WORK_COLUMNS } from "../../shared/charts/table.ts";
import { NEGLIGIBLE, share, shortTitle } from "../../shared/format.ts";
import { lostWork } from "../../shared/report/lost-work.ts";
import { largeEnoughToRank, top } from "../../shared/report/ranking.ts";
import type { ResultWith, Row, RowWithout, ScenarioResult } from "../../shared/report/schemas/scenario.ts";
import { shownScore } from "../../shared/report/score.ts";
import { occupationPath } from "../../shared/routing/paths.ts";
import type { Edits } from "../../shared/scenario/lists.ts";
import { type Html, html, type Slots } from "./html.ts";
import { linkTo, listView } from "./parts.ts";
import { differenceTable, findWithout, type RowStyle, resultsTable } from "./rows.ts";
import { tableView } from "./table.ts";

const MAX_CHOSEN_SHOWN = 12;

export function editsView({ edits, occupations }: ScenarioResult): Slots {
  const nameFor = (code: string) => shortTitle(occupations.find((row) => row.code === code)?.title ?? code);
  function chips<Name extends "set" | "retrain">(name: Name, describe: (item: Edits[Name][number]) => string) {
    const items: Edits[Name][number][] = edits[name];
    const chip = (item: Edits[Name][number]) => {
      const codes = "code" in item ? item.code : `${item.from}:${item.to}`;
      return html`<span>${describe(item)}</span><button type="button" data-remove="${name}" data-codes="${codes}">Remove<span class="unseen"> ${describe(item)}</span></button>`;
    };
    return items.length > 0 ? listView(items.map(chip), "chips") : html``;
  }
  return {
    set: chips("set", ({ code, level }) => `${nameFor(code)}: ${share(level)}`),
    retrain: chips("retrain", (route) => `${nameFor(route.from)} to ${nameFor(route.to)}: ${share(route.share)}`),
  };
}

/** The work that `industry` takes away, and the occupations that hold it. */
export function lostWorkView(result: ScenarioResult): Html | undefined {
  const lost = lostWork(result);
  if (!lost) return undefined;
  const { shown } = buildTable(lost.holders, LOST_WORK_COLUMNS);
  const rows = shown.rows.map(([, ...figures], k) => [linkTo(lost.holders[k]), ...figures]);
  return html`<p class="lead">${lost.sentence}</p>${tableView({ ...shown, rows }, "The occupations that hold the lost work")}
    <p class="small">These occupations hold the most of it. ${lost.note}</p>`;
}

function othersHitView(table: Html | false, finding: string): Html {
  const none = `No other ranked occupation's unemployment rises by more than ${NEGLIGIBLE}% because of them.`;
  return html`<h2>Who else is hit</h2>
    <p>${table ? finding : none} The model has no supply chains: only competition for jobs carries the shock to others.</p>${table}`;
}

/**
 * How the occupations set by hand fare, and who else they hit. If they are added to a study's scores, `unedited` has the
 * rows of that scenario without them.
 */
export function knockOnView<R extends Row>(
  result: ResultWith<R>,
  style: RowStyle<R>,
  options: Partial<ChartOptions>,
  unedited?: RowWithout<R>[],
): Html | false {
  const { parameters, occupations, edits } = result;
  const isChosen = (row: Row) => edits.set.some(({ code }) => code === row.code);
  const chosen = occupations.filter(isChosen);
  const comparable = unedited || (parameters.shock === "none" && !parameters.industry);
  if (!comparable || chosen.length === 0) return false;
  const others = largeEnoughToRank(result, options).rows.filter((row) => !isChosen(row));
  const rise = (row: Row) =>
    row.unemployment_change_pct - (unedited ? findWithout(unedited, row).unemployment_change_pct : 0);
  const hit = top(others, rise, 8, NEGLIGIBLE);
  const shown = top(chosen, (row) => row.jobs, MAX_CHOSEN_SHOWN);
  const rest =
    shown.length < chosen.length && html`<p>These are the ${shown.length} largest of the ${chosen.length}.</p>`;
  const moves = shown.map(
    ({ slug, title }) =>
      html`<a href="${occupationPath(slug)}#destinations">${shortTitle(title)}: where do they go?</a>`,
  );
  const score = shownScore(parameters);
  const table =
    hit.length > 0 &&
    (unedited
      ? html`${differenceTable(hit, unedited, "Who else is hit", style)}<p class="small">${style.difference.note}</p>`
      : resultsTable(hit, score, style));
  const finding = unedited
    ? "Against the same scenario without the levels that you set, unemployment rises most in these."
    : "None of their own work is automated, yet unemployment rises most in these.";
  return html`<h2>The occupations you automated</h2>${rest}${resultsTable(shown, score, style)}${listView(moves)}${othersHitView(table, finding)}`;
}
