// How the parameters that are lists, `set`, `retrain` and `industry`, are written as text. It is light enough for any page.

export interface SetLevel {
  code: string;
  level: number;
}

/** A retraining route. Of the search that job seekers in `from` make in other occupations, `share` goes to `to`. */
export interface Route {
  from: string;
  to: string;
  share: number;
}

/** The share of an industry's or a sector's work that is taken away, and that work counted in jobs. */
export interface IndustryLoss {
  code: string;
  title: string;
  share: number;
  work_lost: number;
}

/** What a user has set by hand, in code order and without repeats. */
export interface Edits {
  set: SetLevel[];
  retrain: Route[];
  industry: IndustryLoss[];
}

export const MOST_ROUTES = 50;

/** An error message if the routes are invalid together, or else undefined. */
export function routesProblem(routes: Route[], nameOf = (code: string) => code): string | undefined {
  if (routes.length > MOST_ROUTES) return `There are ${routes.length} routes; the limit is ${MOST_ROUTES}.`;
  const leaving = new Map<string, number>();
  for (const { from, to, share } of routes) {
    if (from === to) return `${nameOf(from)} cannot retrain into itself.`;
    const total = (leaving.get(from) ?? 0) + share;
    if (total > 1 + 1e-9) return `The shares leaving ${nameOf(from)} add up to more than 100%.`;
    leaving.set(from, total);
  }
  return undefined;
}

/** The parts of each list's items, in the order that they are written. */
export const FORMS = { set: ["code", "level"], retrain: ["from", "to", "share"], industry: ["code", "share"] } as const;

export type ListName = keyof typeof FORMS;

// A user's own codes may hold the separators, which are then written as in a URL.
const escaped = (part: unknown) => String(part).replace(/[%:,]/g, encodeURIComponent);
const unescaped = (part: string) => part.replace(/%(25|3A|2C)/g, decodeURIComponent);

/** Splits a list into items, and each item into its parts, without validating them. */
export const splitList = (text: string): string[][] =>
  text
    .split(",")
    .filter((item) => item.trim())
    .map((item) => item.split(":").map((part) => unescaped(part.trim())));

/** The inverse of `splitList`. Gives null for an empty list. */
export const joinList = (items: readonly (readonly unknown[])[]) =>
  items.map((item) => item.map(escaped).join(":")).join(",") || null;

export const writeList = <Name extends ListName>(name: Name, items: Edits[Name]) =>
  joinList(items.map((item) => FORMS[name].map((part) => item[part as keyof typeof item])));
