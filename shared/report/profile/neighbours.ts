// An occupation's neighbours: where its workers were seen to go, where the model sends them, and who applies to it.

import type { Economy } from "../../economy/economy.ts";
import { count } from "../../format.ts";
import { change } from "../../model/measures.ts";
import { sum } from "../../model/vector.ts";
import { pick } from "../../pick.ts";
import { roundForOutput } from "../../round.ts";
import { top } from "../ranking.ts";
import type { Neighbour, Profile } from "../schemas/profile.ts";
import type { Row } from "../schemas/scenario.ts";

const LISTED = 8;
/** With fewer leavers than this, the survey cannot say where an occupation's workers go. */
export const FEWEST_LEAVERS = 20;

const SHARED = [
  "code",
  "slug",
  "title",
  "pay",
  "level",
  "level_imputed",
  "employment_change_pct",
  "unemployment_change_pct",
  "long_term_change_pct",
  "region_estimated",
  "region_too_small",
  "exposure",
] as const;

const neighbour = (row: Row): Neighbour => pick(row, ...SHARED);

const percentShare = (part: number, whole: number) => (whole > 0 ? roundForOutput((100 * part) / whole) : 0);
const indices = (values: ArrayLike<number>) => Array.from(values, (_, k) => k);

function movesNote(leavers: number, enough: boolean): string {
  if (enough)
    return `Of the survey's respondents, ${count(leavers, "person", "people")} left this occupation for another within a year. Destinations that only one of them named are not listed.`;
  const seen = leavers === 0 ? "nobody" : `only ${count(leavers, "person", "people")}`;
  return `The survey saw ${seen} leave this occupation for another${leavers >= FEWEST_LEAVERS ? ", each for a different one" : ""}: too few to say where its workers go.`;
}

export function observedMoves(economy: Economy, index: number, rows: Row[]): Profile["moves"] {
  const leavers = economy.occupations[index].respondents;
  const { to, respondents } = economy.moves[index];
  const listed = leavers >= FEWEST_LEAVERS ? top(indices(to), (k) => respondents[k], LISTED, 1) : [];
  const other = leavers - sum(listed.map((k) => respondents[k]));
  return {
    respondents: leavers,
    stayers: economy.facts?.occupations[index].stayers ?? 0,
    enough: listed.length > 0,
    note: movesNote(leavers, listed.length > 0),
    to: listed.map((k) => ({
      ...neighbour(rows[to[k]]),
      respondents: respondents[k],
      share_pct: percentShare(respondents[k], leavers),
    })),
    other: { respondents: other, share_pct: percentShare(other, leavers) },
  };
}

export function destinations(index: number, rows: Row[], hires: Float64Array): Profile["destinations"] {
  const elsewhere = hires.map((hired, j) => (j === index ? 0 : hired));
  const moved = sum(elsewhere);
  const listed = top(indices(hires), (j) => elsewhere[j], LISTED);
  return {
    same_occupation_pct: percentShare(hires[index], sum(hires)),
    to: listed.map((j) => ({ ...neighbour(rows[j]), share_pct: percentShare(hires[j], moved) })),
    other_pct: percentShare(moved - sum(listed.map((j) => hires[j])), moved),
  };
}

export function competition(index: number, rows: Row[], before: Float64Array, during: Float64Array) {
  const growth = before.map((applications, i) => change(applications, during[i]));
  const rise = during.map((applications, i) => (i !== index && growth[i] > 0.01 ? applications - before[i] : 0));
  return top(indices(rise), (i) => rise[i], LISTED).map((i) => ({
    ...neighbour(rows[i]),
    applications_change_pct: roundForOutput(growth[i]),
    share_pct: percentShare(rise[i], sum(rise)),
  }));
}
