// This module loads the whole title index. Import it dynamically wherever search is not the only job.
import { quote } from "../../../errors.ts";
import { pick } from "../../../pick.ts";
import type { Search } from "../../economy.ts";
import { DATASET } from "../dataset.ts";
import { lookUpJob, nameJob } from "../jobs.ts";
import { completeCode, searchCode } from "./by-code.ts";
import { namesDegree, searchMajors, studiedSubject } from "./by-major.ts";
import { searchTitles } from "./by-title.ts";
import { notAnOccupation, outsideTitle } from "./outside.ts";
import { isTerm } from "./terms.ts";
import type { Hit, Hits } from "./types.ts";
import { splitWords, type Word } from "./words.ts";

const LONGEST = 100;
const MOST_WORDS = 16;

/** Searches by title and by college major. A bare subject, such as "nursing", is a major unless it is a sure title. */
function searchWords(words: Word[], limit: number): Hit[] {
  const majors = searchMajors(words);
  const subject = studiedSubject(words);
  const titles = searchTitles(words, limit);
  const [best] = titles;
  if (majors.length > 0) {
    if (best?.confident && best.match === "exact") return [best, ...majors, ...titles];
    return subject ? majors : [...majors, ...titles];
  }
  if (!subject?.length || best?.match === "exact" || !namesDegree(words)) return titles;
  // The table lacks this major, so look for its subject among the titles.
  return searchTitles(subject, limit).map((hit) => ({ ...hit, match: "partial", confident: false }));
}

function searchText(query: string, limit: number): Hits {
  const outside = notAnOccupation(query);
  if (outside) return { hits: [], message: outside };
  // Treat digits as the start of a code, unless they are a word in some title, such as "911".
  const numeric = /^[\d\s.\p{Pd}]*$/u.test(query) && !(query.length > 2 && isTerm(query));
  const hits = [...(numeric ? [] : searchWords(splitWords(query).slice(0, MOST_WORDS), limit)), ...completeCode(query)];
  const noMatch = `No occupation matches ${quote(query)}. Try another name for the job, or browse by group.`;
  return { hits, message: outsideTitle(query) ?? (hits.length > 0 ? undefined : noMatch) };
}

/** The occupations that a job title or a code most likely means, best first. Only 100 characters are read. */
export function searchOccupations(q: string, limit: number): Search {
  const query = q.slice(0, LONGEST).trim();
  const { hits, message } = searchCode(query) ?? searchText(query, limit);
  const results = new Map<number, Search["results"][number]>();
  for (const { occupation, matched, match, soc, confident = false } of hits) {
    if (results.size >= limit || results.has(occupation)) continue;
    const job = lookUpJob(soc ?? "");
    results.set(occupation, {
      ...pick(DATASET.occupations[occupation], "code", "slug", "title"),
      matched,
      confident: confident && !message,
      match,
      ...(soc && { soc }),
      ...(job !== undefined && { job: nameJob(job) }),
    });
  }
  return { results: [...results.values()], ...(message && { message }) };
}
