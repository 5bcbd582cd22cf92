// "If this is your job today": whether its workers stay, how long they are out of work, and what they earn.
import { buildChart } from "../../../shared/charts/index.ts";
import { changeDirection, count, decimal, list, signedPercent, uncapitalise } from "../../../shared/format.ts";
import { type CareerCase, careerCases, formatTimeOut, moreLowerPaid } from "../../../shared/report/career-cases.ts";
import { PAY_IS_TODAYS } from "../../../shared/report/earnings.ts";
import type { OfHeadcounts, PartProfile } from "../../../shared/report/schemas/profile.ts";
import { chartView } from "../chart.ts";
import { type Html, html, raw } from "../html.ts";
import { tone } from "../parts.ts";
import { tableView } from "../table.ts";
import { unemploymentView } from "./paces.ts";

/** A smaller change in earnings than this, in percent, needs no explaining. */
const SLIGHT = 0.5;
const WEEKS_IN_YEAR = 52;

const nameOf = ({ name }: CareerCase) => uncapitalise(name).replace(",", " with");

/** Completes "fast AI …". Each clause is read off the numbers, so that it holds for any occupation and scenario. */
function whyClause(row: CareerCase, years: number): string {
  const earnings = row.earnings_change_pct ?? 0;
  const leaving = row.careers.without.same - row.careers.with.same;
  const lower = Math.round(moreLowerPaid(row.careers));
  const lostToTimeOut = (100 * row.weeks_out_added) / (WEEKS_IN_YEAR * years);
  const jobs = changeDirection(row.employment_change_pct);
  const cause =
    lostToTimeOut > -earnings / 2 ? "it takes longer to find work" : "there are fewer better-paid jobs to move to";
  // Those pushed out explain a loss only if there are enough of them: two in 100 for each percent lost, or five.
  if (jobs === "down" && leaving >= Math.min(5, Math.max(0.5, -2 * earnings))) {
    if (lower > 1) return `pushes more of them out, and ${lower} more in 100 end in lower-paid work`;
    return `pushes more of them out, ${earnings > -SLIGHT ? "but they lose little by moving" : `and ${cause}`}`;
  }
  const own = { up: "adds to its jobs", same: "hardly touches its jobs", down: "pushes few of them out" }[jobs];
  if (earnings >= SLIGHT) return `${own}, and they spend more of their time in well-paid work`;
  if (earnings > -SLIGHT) return `${own}, so they earn about what they would have`;
  return `${own}, but many move on anyway, and ${cause}`;
}

export function careersView(profile: PartProfile & OfHeadcounts): Html {
  const data = careerCases(profile);
  const { cases, years } = data;
  const anyway = `<b>${decimal(cases[0].careers.without.same)}</b> ${cases.length > 1 ? "without AI" : "as things are"}`;
  const staying = [anyway, ...cases.map((each) => `<b>${decimal(each.careers.with.same)}</b> with ${nameOf(each)}`)];
  const earnings = (change: number | null) =>
    html`<b class="${tone(change ?? 0, 1)}">${signedPercent(change ?? 0)}</b>`;
  const rows = [
    ["Time out of work", ...cases.map((each) => html`<b>${formatTimeOut(each.weeks_out_added)}</b>`)],
    ["Earnings", ...cases.map((each) => earnings(each.earnings_change_pct))],
    ["Average worker's", ...cases.map((each) => signedPercent(each.average_worker.earnings_change_pct ?? 0))],
  ];
  const headings = [`Over ${count(years, "year")}`, ...cases.map(({ name }) => name)];
  const clearest = cases.find(({ preset }) => preset === "ai-fast") ?? cases[0];
  return html`<p>Of 100 such workers, how many are still in it in ${count(years, "year")}? ${raw(list(staying))}.</p>
    ${tableView({ headings, rows }, "What changes for its workers")}
    <p class="small">${PAY_IS_TODAYS}${profile.facts.pay === null && " It has no published yearly pay, so its group's stands in."}</p>
    <p><b>Why:</b> ${nameOf(clearest)} ${whyClause(clearest, years)}.</p>
    <div class="screen-only">${chartView(buildChart("careers", data), { brief: true, compact: true })}
    <details id="unemployment" class="more"><summary>Unemployment, and what this leaves out</summary>${unemploymentView(profile, cases)}
      <p>These figures leave out the BLS's trend, and nobody retires in them. Someone who moves earns the new occupation's median pay, and then moves on like anyone in it. An average hides the few who lose much.</p></details></div>`;
}
