import { groups, rollups, sum } from "d3-array";
import { type CodeSystem, TITLE_KINDS, type TitleSet } from "../../shared/economy/types.ts";
import { DATASET } from "../../shared/economy/us/dataset.ts";
import { encodePostings, posting } from "../../shared/economy/us/search/postings.ts";
import { wordRoles } from "../../shared/economy/us/search/roles.ts";
import { detailedCode } from "../../shared/economy/us/search/soc.ts";
import {
  OFFICIAL_TITLE,
  OWN_TITLE,
  type SearchIndex,
  TITLE_SEPARATOR,
  USUAL_TITLE,
} from "../../shared/economy/us/search/types.ts";
import { singular, splitWords, type Word } from "../../shared/economy/us/search/words.ts";
import { TITLES } from "../../shared/economy/us/titles.ts";
import { shortTitle } from "../../shared/format.ts";
import { ADDED_TITLES } from "./search-titles.ts";
import { USUAL_TITLES } from "./search-usual-titles.ts";

/** The titles of the systems' codes that fall in an occupation. Their sizes are not known, so they are taken to be equal. */
function codeTitles(occupation: number, systems: CodeSystem[]): TitleSet[] {
  return systems.flatMap((system) => {
    const parts = Object.entries(DATASET.codes[system]).flatMap(([code, [title, ...shares]]) =>
      shares.filter(([index]) => index === occupation).map(([, share]) => ({ code, title, share })),
    );
    const total = Math.max(
      1,
      sum(parts, (part) => part.share),
    );
    return parts.map(
      ({ code, title, share }): TitleSet => [
        OFFICIAL_TITLE,
        Math.ceil((100 * share) / total),
        [title],
        detailedCode(occupation, code),
      ],
    );
  });
}

/** The usual titles whose SOC code falls mostly in an occupation. */
function usualTitles(occupation: number): TitleSet[] {
  return USUAL_TITLES.filter(({ soc, title }) => {
    const largest = DATASET.codes["soc-2018"][soc]?.[1];
    if (!largest) throw new Error(`"${title}" is under ${soc}, which is not a SOC 2018 code in the model.`);
    return largest[0] === occupation;
  }).map(({ soc, title }) => [USUAL_TITLE, 100, [title], soc]);
}

/** "Registered Nurse (RN)" goes by two names. "Secretary (Police)" goes by one: its parts have nothing in common. */
function namesIn(title: string): string[] {
  const parts = /^(.+) \((.+)\)$/.exec(title)?.slice(1);
  if (!parts) return [title];
  const [first, second] = parts.map((part): string[] => part.match(/[A-Z]/g) ?? []);
  return first.some((capital) => second.includes(capital)) ? parts : [title];
}

/** The SOC code of a name's strongest listing that has one. "Designers" is more than "Designers, all other". */
function sharedCode(listings: { kind: number; title: string; soc?: string }[]): string | undefined {
  const isOwn = listings[0].kind === OWN_TITLE;
  return listings.find(({ soc, title }) => soc && !(isOwn && /all other$/i.test(title)))?.soc;
}

/** An occupation's names, once each, under the strongest kind and the widest coverage that each is listed with. */
function namesOf(occupation: number, everyday: TitleSet[]) {
  const { code, title } = DATASET.occupations[occupation];
  const own: TitleSet = [OWN_TITLE, 100, [title, shortTitle(title)]];
  const added: TitleSet = [TITLE_KINDS.indexOf("common"), 100, ADDED_TITLES[code] ?? []];
  const census = codeTitles(occupation, ["census-2010", "census-2018"]);
  // O*NET has most SOC titles, with their true sizes, but has renamed some.
  const listed = new Set(everyday.flatMap(([, , titles]) => titles.map((each) => each.toLowerCase())));
  const soc = codeTitles(occupation, ["soc-2010", "soc-2018"]).filter(
    ([, , [each]]) => !listed.has(each.toLowerCase()),
  );
  const listings = [own, ...usualTitles(occupation), ...everyday, ...census, ...soc, added]
    .flatMap(([kind, coverage, titles, soc]) =>
      titles.flatMap((title) =>
        namesIn(title).map((name) => {
          const words = splitWords(name);
          return { kind, coverage, soc, title, words, terms: words.map(({ text }) => singular(text)) };
        }),
      ),
    )
    .filter(({ terms }) => terms.length > 0)
    .sort((a, b) => a.kind - b.kind);
  const onlyCode = detailedCode(occupation);
  return groups(listings, ({ terms }) => terms.join(" ")).map(([, same]) => ({
    ...same[0],
    occupation,
    soc: sharedCode(same) ?? onlyCode ?? "",
    coverage: Math.max(...same.map(({ coverage }) => coverage)),
  }));
}

/** A job word ends at least this share of the plain names that hold it. */
const LEAST_LAST = 0.4;

/** The terms that tend to come last in a name, as "engineer" does and "software" does not. */
function jobWordsIn(names: Word[][]): Set<string> {
  const plain = names.filter((words) => words.at(-1)?.phrase === 0);
  const uses = plain.flatMap((words) =>
    words.map(({ text }, i) => ({ term: singular(text), last: i === words.length - 1 })),
  );
  const shares = rollups(
    uses,
    (ofTerm) => sum(ofTerm, ({ last }) => Number(last)) / ofTerm.length,
    ({ term }) => term,
  );
  return new Set(shares.filter(([term, share]) => term.length > 1 && share >= LEAST_LAST).map(([term]) => term));
}

/** Which of a name's terms tell the job. Failing a job word, its last one does. */
function headsOf(words: Word[], jobWords: Set<string>): boolean[] {
  const roles = wordRoles(words, jobWords);
  return roles.map((role, i) => (roles.includes("job") ? role === "job" : i === roles.length - 1));
}

/** `everyday` has each occupation's O*NET titles. The benchmark leaves some out, to search for them. */
export function compileIndex(everyday: TitleSet[][]): SearchIndex {
  const sets = DATASET.occupations.flatMap((_, occupation) =>
    groups(namesOf(occupation, everyday[occupation]), ({ kind, coverage, soc }) => `${kind} ${coverage} ${soc}`).map(
      ([, names]) => names,
    ),
  );
  const jobWords = jobWordsIn(sets.flat().map(({ words }) => words));
  const uses = sets.flat().flatMap(({ words, terms, occupation }, number) => {
    const heads = headsOf(words, jobWords);
    return terms.map((term, i) => ({ term, occupation, posting: posting(number, heads[i]) }));
  });
  const terms = groups(uses, ({ term }) => term).sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    vocabulary: terms.map(([term]) => term).join(" "),
    postings: terms.map(([, ofTerm]) => encodePostings(ofTerm.map((use) => use.posting))).join(" "),
    spread: terms.map(([, ofTerm]) => new Set(ofTerm.map((use) => use.occupation)).size),
    jobWords: [...jobWords].sort().join(" "),
    sets: sets.map((names) => [
      names[0].occupation,
      names[0].kind,
      names[0].coverage,
      names.map(({ terms }) => Math.min(9, terms.length)).join(""),
      names.map(({ title }) => title.replaceAll(TITLE_SEPARATOR, "/")).join(TITLE_SEPARATOR),
      names[0].soc,
    ]),
  };
}

/** Indexes every title, so that no request has to. */
export const generate = () => compileIndex(TITLES);
