import { quoteFew } from "../../errors.ts";
import { count, decimal } from "../../format.ts";
import { hash } from "../../hash.ts";
import { countUnemployed, fitMatching, type Observation } from "../../model/fit.ts";
import { PRIOR_MOVES } from "../../model/mobility.ts";
import { sum } from "../../model/vector.ts";
import { type Caveats, headcountCaveats, NET_POSITIONS } from "../caveats.ts";
import { assembleEconomy, type Economy, type HeadcountEconomy } from "../economy.ts";
import { headcountMarkets, NATIONAL_FIGURES, toObservation } from "../markets/headcount.ts";
import { slugify } from "../slug.ts";
import { FIT_SOURCE, SOURCES } from "../sources.ts";
import { checkFittable } from "./fittable.ts";
import { fieldsAt, type Locate, type OwnEconomy } from "./input.ts";
import { readMoves } from "./moves.ts";
import { type Checked, readOccupations, uniqueSlugs } from "./occupations.ts";
import { withPercentRates } from "./rates.ts";
import { emptyReading, type Reading } from "./reading.ts";
import { checkSettings, SETTINGS } from "./settings.ts";
import { toCounts } from "./shares.ts";
import { studiesFromScores } from "./studies.ts";

const locateByIndex: Locate = (list, index) => `${list}[${index}]`;

function deepFreeze<T>(value: T): T {
  if (typeof value === "object" && value !== null)
    for (const part of Object.values(Object.freeze(value))) deepFreeze(part);
  return value;
}

/** A user's economy gets a warning at under a third of its starting rates, or over three times them. */
function ownCaveats(observation: Observation, warnings: string[]): Caveats {
  const [jobs, unemployed] = [sum(observation.jobs), sum(countUnemployed(observation))];
  const vacancies = unemployed / fitMatching(observation).queue;
  const around = (rate: number) => [rate / 3, rate * 3] as const;
  return headcountCaveats(
    [...warnings, `${NET_POSITIONS}.`, "The model's speeds and its length of step were calibrated on the US."],
    {
      reference: "where the economy starts",
      unemployment: around((100 * unemployed) / (jobs + unemployed)),
      vacancy: around((100 * vacancies) / (jobs + vacancies)),
    },
  );
}

/** Checks the moves, and turns them into counts if they are shares. */
function countMoves(given: OwnEconomy, occupations: Checked[], locate: Locate, reading: Reading) {
  const codes = occupations.map(({ code }) => code);
  const moves = readMoves(given.moves, codes, locate);
  if (given.moves_are_counts && !given.moves_per_origin && !given.moves_per_destination && !given.moves_in_all)
    return moves;
  const flows = given.moves.map(({ from, to, count }) => ({
    from: `${from}`.trim(),
    to: `${to}`.trim(),
    count,
    parts: [],
  }));
  const counts = toCounts(flows, given, reading);
  return counts === flows ? moves : readMoves(counts, codes, locate);
}

function reportContents(
  { occupations, moves, studies }: Pick<Economy, "occupations" | "moves" | "studies">,
  reading: Reading,
) {
  const jobs = sum(occupations.map(({ jobs }) => jobs));
  const movers = sum(occupations.map(({ respondents }) => respondents));
  const pairs = sum(moves.map(({ to }) => to.length));
  const scores = Object.keys(studies).filter((name) => name !== "none");
  reading.read.push(
    `${count(occupations.length, "occupation")} with ${decimal(jobs)} jobs, and ${count(movers, "move")} in ${count(pairs, "pair")}. Scores: ${quoteFew(scores) || "none"}.`,
  );
  if (pairs === 0)
    reading.warnings.push(
      "No moves between occupations were given, so the results say nothing about who can move where.",
    );
}

/** What is known of figures that came from files. */
interface Provenance {
  locate?: Locate;
  reading?: Reading;
  unusableScores?: Economy["unusableScores"];
}

/** Builds an economy from a user's figures. The result is frozen and shares no objects with `given`. */
export function ownEconomy(given: OwnEconomy, provenance: Provenance = {}): HeadcountEconomy {
  const { locate = locateByIndex, reading = emptyReading(), unusableScores } = provenance;
  const fields = fieldsAt("The economy", undefined, given, ["occupations", "moves", ...SETTINGS]);
  fields.only();
  checkSettings(given);
  const name = fields.text("name", "your economy");
  const year = given.year ?? null;

  const occupations = withPercentRates(readOccupations(given.occupations, locate), given);
  const moves = countMoves(given, occupations, locate, reading);
  const slugs = uniqueSlugs(occupations);
  const parts = {
    name,
    label: `the ${year === null ? "" : `${year} `}workforce of ${name}`,
    year,
    own: true,
    occupations: occupations.map(({ code, title, group, jobs, pay }, i) => ({
      code,
      slug: slugs[i],
      title,
      group,
      employment: jobs,
      jobs,
      pay,
      respondents: sum(moves[i].respondents),
    })),
    moves,
    priorMoves: given.prior_moves ?? PRIOR_MOVES,
    observed: {
      unemployment: occupations.map(({ rate }) => rate),
      longTermShare: given.long_term_share_pct ?? NATIONAL_FIGURES.longTermShare,
      vacancyRate: given.vacancy_rate_pct ?? NATIONAL_FIGURES.vacancyRate,
    },
    studies: studiesFromScores(occupations, name, given.imputed ?? {}),
    sources: [
      { ...SOURCES[0], use: "The model" },
      { ...FIT_SOURCE },
      ...(given.sources ?? []).map((credit) => ({ use: "Data", credit, terms: "" })),
    ],
  };
  reportContents(parts, reading);
  const economy = deepFreeze(
    assembleEconomy({
      ...parts,
      markets: headcountMarkets(parts.observed),
      version: hash(JSON.stringify(parts)).slice(0, 12),
      credit: { model: "its extension of the", data: `data from ${name}` },
      caveats: ownCaveats(toObservation(parts.occupations, parts.observed), reading.warnings),
      reading,
      unusableScores,
      country: { name, slug: slugify(name), phrase: name },
      regions: [],
    }),
  );
  checkFittable(economy, locate);
  return economy;
}
