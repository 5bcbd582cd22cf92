// Other forms of official titles: in another order, in the singular or cut short.
import { group } from "d3-array";
import type { Category } from "./categories.ts";

export const plain = (title: string) =>
  title
    .toLowerCase()
    .replaceAll("&", " and ")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

/** Everyday words, and what official titles use in their place. */
const OFFICIALESE: [RegExp, string][] = [
  [/\bhigh school\b/, "secondary school"],
  [/\b(college|university|post secondary)\b/, "postsecondary"],
  [/\bprofessors?\b/, "postsecondary teacher"],
  [/\bgaming\b/, "gambling"],
  [/\b(all other|miscellaneous|misc|nec|n e c)\b/, "other"],
  [/\b(first line )?supervisors?( managers?)?\b/, "supervisor"],
];
const FILLERS = new Set(["and", "or", "of", "the", "for", "in", ""]);
const MOST_WORDS = 30;

const singular = (word: string) => word.replace(/ies$/, "y").replace(/(?<=ss|ch|sh)es$|(?<!s)s$/, "");

function titleWords(title: string): string[] {
  const text = OFFICIALESE.reduce((soFar, [everyday, official]) => soFar.replace(everyday, official), plain(title));
  const words = text.split(" ", MOST_WORDS).filter((word) => !FILLERS.has(word));
  return [...new Set(words.map(singular))].sort();
}

/** A title without its "except" or "including" clause and, for a title of the form "Xs and Ys", each half. */
function shortForms(title: string): string[] {
  const main = title.replace(/,? (except|including) .*| occupations$/i, "");
  const [, first, second] = /^([^,]+s) and ([^,]+s)$/i.exec(main) ?? [];
  // In "Tax examiners and collectors", the second half does not stand alone.
  const halves = first ? [first, ...(first.includes(" ") ? [] : [second])] : [];
  return [main, ...halves.filter((half) => !/related|other/i.test(half))];
}

export interface NearTitle {
  category: Category;
  /** Whether the text differs from the title only in form, and no other occupation's title is as near. */
  confident: boolean;
}

export function nearTitles(all: Category[]): (text: string) => NearTitle | undefined {
  const titles = all.map((category) => ({ category, words: titleWords(category.title) }));
  const whole = group(titles, ({ words }) => words.join(" "));
  const short = group(
    titles.flatMap(({ category }) => shortForms(category.title).map((form) => ({ category, form }))),
    ({ form }) => titleWords(form).join(" "),
  );

  /** Whether the text is one word, such as "Assistants", that other occupations' titles also contain. */
  const isVague = ([word, ...more]: string[], { shares }: Category) =>
    more.length === 0 &&
    titles.some(({ words, category }) => words.includes(word) && category.shares[0]?.[0] !== shares[0]?.[0]);

  return (text) => {
    const words = titleWords(text);
    const form = words.join(" ");
    const same = (whole.get(form) ?? short.get(form) ?? []).map(({ category }) => category);
    if (same.length === 0) return undefined;
    const agree = same.every(({ shares }) => shares[0]?.[0] === same[0].shares[0]?.[0]);
    return { category: same[0], confident: agree && (whole.has(form) || !isVague(words, same[0])) };
  };
}
