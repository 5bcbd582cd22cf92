// The sentences of a place's page.
import { formatShareLost } from "../../../shared/charts/breakdown-tables.ts";
import { CHATBOT_YEAR, endYear, LATEST_YEAR } from "../../../shared/economy/past.ts";
import { isArea } from "../../../shared/economy/regions.ts";
import { closely, list, percent, share, signed } from "../../../shared/format.ts";
import { RANKED_AREA_JOBS } from "../../../shared/report/breakdowns/area-ranking.ts";
import { moreOrLess } from "../../../shared/report/earnings.ts";
import type { PlaceReport } from "../../../shared/report/place.ts";
import { PRESETS } from "../../../shared/scenario/presets.ts";

const FIFTHS = ["most affected", "second most affected", "middle", "second least affected", "least affected"];

/** The major groups that AI is expected to reach first. */
const WATCHED_GROUPS = Object.entries({ office: "43", computer: "15" });

/** Whole percents, since some of a state's change is the survey's noise. */
function movement(change: number): string {
  const whole = Math.round(Math.abs(change));
  return whole === 0 ? "held level" : `${change < 0 ? "fell" : "rose"} ${whole}%`;
}

export function historySentence({ region, state, result }: PlaceReport): string {
  const changes = WATCHED_GROUPS.flatMap(([name, code]) =>
    (result.place.since_2022 ?? [])
      .filter(({ group }) => group === code)
      .map((each) => `${name} jobs ${movement(each.change_pct)} (US: ${signed(each.national_change_pct, 0)}%)`),
  );
  const [span, where] = [`${CHATBOT_YEAR} to ${LATEST_YEAR}`, `${state.phrase}${isArea(region) ? " as a whole" : ""}`];
  return changes.length > 0
    ? `From ${span}, in ${where}, ${list(changes)}, for whatever reason.`
    : `Too few counts are published to say how office and computer jobs changed from ${span} in ${where}.`;
}

export const totalsSentence = ({ steady, result }: PlaceReport, where = "here") =>
  `If ${PRESETS[steady.preset].meaning}, some occupations ${where} have about ${closely(steady.jobs_lost)} fewer jobs in ${endYear(result.parameters)} than without AI, and others ${closely(steady.jobs_gained)} more.`;

export const earningsSentence = ({ result }: PlaceReport) =>
  `Meanwhile, today's workers earn ${moreOrLess(result.totals.earnings_change_pct ?? 0)} without AI.`;

export const placeDescription = (report: PlaceReport) =>
  `${totalsSentence(report, `in ${report.region.phrase}`)} A scenario, not a forecast.`;

export function standingSentence({ region, steady, fifth, peers, medianLostPct }: PlaceReport): string {
  const kind = isArea(region)
    ? `${peers} ${region.kind === "metro" ? "metropolitan" : "rural"} areas`
    : "the states and DC";
  const typical = formatShareLost({ ...steady, jobs_lost_pct: medianLostPct });
  return `The loss is ${formatShareLost(steady)} of its ${closely(steady.jobs)} jobs, in the ${FIFTHS[fifth]} fifth of ${kind} (median ${typical}).`;
}

export function estimateSentence({ region, steady }: PlaceReport): string {
  const isSmall = isArea(region) && steady.jobs < RANKED_AREA_JOBS;
  return `Counts are estimated for ${share(steady.estimated_jobs_pct / 100)} of jobs${isSmall ? ", so its standing is rough" : ""}.`;
}

export const unemploymentSentence = ({ steady }: PlaceReport) =>
  `Unemployment here was ${percent(steady.observed_unemployment ?? 0, 1)} in ${steady.observed_year}.`;
