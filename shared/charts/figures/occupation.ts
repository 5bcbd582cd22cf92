import { changeDirection, shortTitle, signedPercent, spansZero } from "../../format.ts";
import { adriftLimit } from "../../report/adrift.ts";
import { rowCaution } from "../../report/flags.ts";
import { formatPoints, rateChange } from "../../report/local-rates.ts";
import { formatRates, isLocalRow } from "../../report/people.ts";
import type { OfHeadcounts, PartProfile } from "../../report/schemas/profile.ts";
import type { Figure } from "../figure.ts";
import { LONG_TERM_LINE, overTime } from "../kit/lines.ts";
import { colour } from "../theme.ts";

function briefChange({ impact }: PartProfile, name: "employment" | "unemployment"): string {
  const change = impact[`${name}_change_pct`];
  if (changeDirection(change) === "same") return "about the same";
  return spansZero(impact[`${name}_change_low`], impact[`${name}_change_high`]) ? "unclear" : signedPercent(change);
}

const jobsChange = (profile: PartProfile) => `${shortTitle(profile.title)}: jobs ${briefChange(profile, "employment")}`;

function paperHeadings(profile: PartProfile) {
  const { impact, parameters } = profile;
  const change = briefChange(profile, "unemployment");
  const period = `${parameters.window === "steep" ? "the middle third of " : ""}the first ${parameters.years} years`;
  return {
    title: `${jobsChange(profile)}, unemployment ${change} on average in this scenario`,
    subtitle: `Percent change from before. The title gives jobs at the end, and the unemployment rate averaged over ${period}.`,
    note: [rowCaution(impact), adriftLimit(impact)],
  };
}

function headcountHeadings(profile: PartProfile & OfHeadcounts) {
  const { impact } = profile;
  const { from, to } = formatRates(impact);
  const change = isLocalRow(impact) ? formatPoints(rateChange(impact)) : `from ${from} to ${to}`;
  return {
    title: `${jobsChange(profile)}, unemployment ${change} in this scenario`,
    subtitle: "Percent change from before. The title gives both at the end.",
    note: rowCaution(impact),
  };
}

export function occupation(profile: PartProfile): Figure {
  const { series, summary } = profile;
  return {
    ...(profile.kind === "headcount" ? headcountHeadings(profile) : paperHeadings(profile)),
    description: summary[0],
    ...overTime({
      series,
      unit: "change",
      format: signedPercent,
      lines: [
        { name: "employment_change_pct", label: "Number of jobs", short: "Jobs", colour: colour("ink") },
        { name: "unemployment_change_pct", label: "Unemployment rate", short: "Unemployed", colour: colour("worse-2") },
        { ...LONG_TERM_LINE, name: "long_term_change_pct", label: "Long-term rate (27 weeks or more)" },
      ],
    }),
  };
}
