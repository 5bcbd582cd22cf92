// The occupations, moves and settings from which an economy can be made again.
import { InputError } from "../../errors.ts";
import { PRIOR_MOVES } from "../../model/mobility.ts";
import type { Economy, HeadcountEconomy } from "../economy.ts";
import { FIT_SOURCE, SOURCES } from "../sources.ts";
import type { Flow } from "./input.ts";
import { looksLikeFractions } from "./rates.ts";
import type { FileSettings } from "./settings.ts";
import { suspectShares } from "./shares.ts";
import { findTotals } from "./totals.ts";

const listFlows = ({ occupations, moves }: Economy): Flow[] =>
  moves.flatMap(({ to, respondents }, i) =>
    to.map((j, k) => ({ from: occupations[i].code, to: occupations[j].code, count: respondents[k], parts: [] })),
  );

/** The settings, usually none, without which an economy's own figures would be taken for totals, shares or fractions. */
function clarifyingSettings(economy: HeadcountEconomy): FileSettings {
  const rates = economy.observed.unemployment;
  const rows = economy.occupations.map((occupation, i) => ({ ...occupation, unemployment_rate: rates[i] }));
  const flows = listFlows(economy);
  const { totals, doubtful } = findTotals(rows, new Set(flows.flatMap(({ from, to }) => [from, to])), new Set());
  return {
    ...(looksLikeFractions(rates) && { unemployment_rate_unit: "percent" }),
    ...(suspectShares(flows) && { moves_are_counts: true }),
    ...(totals.size + doubtful.length > 0 && { not_totals: rows.map(({ code }) => code) }),
  };
}

function economySettings(economy: HeadcountEconomy): FileSettings {
  const { name, year, occupations, observed, priorMoves = PRIOR_MOVES, sources } = economy;
  const studies = Object.entries(economy.studies).filter(([score]) => score !== "none");
  return {
    name,
    year: year ?? undefined,
    long_term_share_pct: observed.longTermShare,
    vacancy_rate_pct: observed.vacancyRate,
    prior_moves: priorMoves,
    sources: sources
      .map(({ credit }) => credit)
      .filter((credit) => ![SOURCES[0].credit, FIT_SOURCE.credit].includes(credit)),
    imputed: Object.fromEntries(
      studies.map(([score, { imputed }]) => [score, imputed.map((i) => occupations[i].code)]),
    ),
    ...clarifyingSettings(economy),
  };
}

type Listing = [header: string[], rows: (string | number)[][]];

export function describeEconomy(economy: Economy): { occupations: Listing; moves: Listing; settings: FileSettings } {
  if (economy.kind === "paper") {
    const message = `${economy.name} cannot be exported: an economy in files starts at its observed unemployment, and this one has none. Export us-2025.`;
    throw new InputError(message, { parameter: "economy" });
  }
  const { occupations, observed } = economy;
  const studies = Object.entries(economy.studies).filter(([score]) => score !== "none");
  const hasPay = occupations.some(({ pay }) => pay);
  const header = ["code", "title", "group", "jobs", "unemployment_rate", ...studies.map(([score]) => score)];
  if (hasPay) header.push("pay");
  const rows = occupations.map(({ code, title, group, jobs, pay }, i) => {
    const scores = studies.map(([, { levels }]) => levels[i]);
    return [code, title, group, jobs, observed.unemployment[i], ...scores, ...(hasPay ? [pay ?? ""] : [])];
  });
  const pairs = listFlows(economy).map(({ from, to, count }) => [from, to, count]);
  return { occupations: [header, rows], moves: [["from", "to", "count"], pairs], settings: economySettings(economy) };
}
