// Prints the search's accuracy on the model-labelled lists and on O*NET's titles, and its misses.
// With --lists, it stops after the model-labelled lists.
import { readFileSync } from "node:fs";
import { searchMajors } from "../../shared/economy/us/search/by-major.ts";
import { searchOccupations } from "../../shared/economy/us/search/index.ts";
import { searchTerms, splitWords } from "../../shared/economy/us/search/words.ts";
import { percent } from "../../shared/format.ts";
import { USUAL_TITLES } from "../build/search-usual-titles.ts";
import { type Labelled, SAMPLE, searchWithoutSample } from "./search-sample.ts";

const LISTS = ["tuning", "held-out", "hard-tuning", "hard-held-out"];

/** Queries, under the codes of the occupations that count as right. */
type Queries = Record<string, string[]>;

const readList = (list: string) => JSON.parse(readFileSync(`test/fixtures/search-${list}.json`, "utf8"));

const flatten = (queries: Queries): Labelled[] =>
  Object.entries(queries).flatMap(([codes, texts]) => texts.map((q) => ({ q, right: codes.split(" ") })));

const labelled = (list: string) => flatten(readList(list).queries);

/** Prints the figures, and returns each query that the top three miss, or that is confidently wrong. */
function printAccuracy(label: string, queries: Labelled[], search = searchOccupations): string[] {
  const outcomes = queries.map(({ q, right }) => {
    const { results } = search(q, 3);
    const place = results.findIndex(({ code }) => right.includes(code));
    return { q, right, results, place, confident: results[0]?.confident };
  });
  const within = (places: number, among = outcomes) => {
    const found = among.filter(({ place }) => place >= 0 && place < places).length;
    return `${found} (${percent((100 * found) / among.length, 1)})`;
  };
  const sure = outcomes.filter(({ confident }) => confident);
  console.log(
    `${label}: ${outcomes.length} queries, first ${within(1)}, top three ${within(3)}; ` +
      `${sure.length} confident, of which right ${within(1, sure)}`,
  );
  return outcomes
    .filter(({ place, confident }) => place < 0 || (confident && place > 0))
    .map(({ q, right, results }) => {
      const got = results.map(({ code, matched }) => `${code} ${matched}`).join("; ");
      return `  "${q}" should give ${right.join(" or ")}, not: ${got || "nothing"}`;
    });
}

for (const list of LISTS) {
  const misses = printAccuracy(list, labelled(list));
  // Whoever tunes the ranking should not see what the held-out lists miss.
  if (list.endsWith("tuning")) for (const miss of misses) console.log(miss);
}
for (const half of ["tuning", "held-out"]) {
  for (const [kind, queries] of Object.entries<Queries>(readList(`kinds-${half}`).kinds)) {
    const misses = printAccuracy(`${kind}, ${half}`, flatten(queries));
    if (half === "tuning") for (const miss of misses) console.log(miss);
  }
}

// The model that wrote the lists also wrote the tables, so measure the queries that no table spells out apart.
const tableKey = (text: string) => searchTerms(text).join("");
const TABLED = new Set(USUAL_TITLES.flatMap(({ title }) => title.split(" (")).map(tableKey));
const isTabled = (q: string) => TABLED.has(tableKey(q)) || searchMajors(splitWords(q)).length > 0;
for (const [kind, queries] of Object.entries<Queries>(readList("kinds-held-out").kinds)) {
  const others = flatten(queries).filter(({ q }) => !isTabled(q));
  if (others.length > 0) printAccuracy(`${kind}, held-out and in no table`, others);
}

if (!process.argv.includes("--lists")) {
  printAccuracy("O*NET titles in the index", SAMPLE);
  printAccuracy("the same, taken out of the index", SAMPLE, await searchWithoutSample());
}
