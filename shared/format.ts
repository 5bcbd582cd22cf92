// How numbers and lists read in sentences, tables and charts.

/** A relative change smaller than this, in percent, reads as "about the same". */
export const NEGLIGIBLE = 1;

const MINUS = "−";

/** With thousands separators and a true minus sign. */
export function decimal(value: number, decimals = 0): string {
  const digits = Math.abs(value).toFixed(decimals);
  const sign = value < 0 && Number(digits) > 0 ? MINUS : "";
  if (Math.abs(value) < 999) return sign + digits;
  const [whole, fraction] = digits.split(".");
  return sign + whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction ? `.${fraction}` : "");
}

/** Always with a sign, unless it rounds to zero. By default, small values keep a decimal. */
export function signed(value: number, decimals = Math.abs(value) < 9.95 ? 1 : 0): string {
  if (Number(Math.abs(value).toFixed(decimals)) === 0) return "0";
  return (value > 0 ? "+" : "") + decimal(value, decimals);
}

/** A percent change without its sign. A fall of nearly 100% keeps a decimal, so that it does not read as 100%. */
export function magnitude(change: number): string {
  const nearlyAll = change < -99.5 && change > -99.95;
  return `${signed(Math.abs(change), nearlyAll ? 1 : undefined).replace("+", "")}%`;
}

export const signedPercent = (change: number) =>
  `${signed(change, change < -99.5 && change > -99.95 ? 1 : undefined)}%`;
export const percent = (value: number, decimals = 0) => `${decimal(value, decimals)}%`;
/** A share from 0 to 1, as a percentage. Only exactly 0 reads as 0%, and only exactly 1 as 100%. */
export function share(value: number): string {
  if (value > 0 && value < 0.005) return "under 1%";
  return value < 1 && value >= 0.995 ? "over 99%" : percent(100 * value);
}
/**
 * A rounded headcount, such as 93,000 or 3.0 million. `figures` is the number of significant figures below a million.
 */
export function about(people: number, figures = 2): string {
  const rounded = Number(people.toPrecision(figures));
  return Math.abs(rounded) >= 1e6 ? `${decimal(people / 1e6, 1)} million` : decimal(rounded);
}

/** A headcount to three figures, for numbers that stand side by side: 1.52 million, or 177,000. */
export function closely(people: number): string {
  const rounded = Number(people.toPrecision(3));
  return Math.abs(rounded) >= 1e6 ? `${(rounded / 1e6).toPrecision(3)} million` : decimal(rounded);
}

export const signedAbout = (people: number) => (people >= 0.5 ? "+" : "") + about(people);

export const dollars = (value: number | null) => (value === null ? "not published" : `$${decimal(value)}`);
export const count = (n: number, one: string, many = `${one}s`) => `${decimal(n)} ${n === 1 ? one : many}`;

/** A user's text with a space for each control character, which a terminal would obey. */
export const printable = (text: string) => text.replace(/\p{Cc}/gu, " ");
export const uncapitalise = (text: string) => text.charAt(0).toLowerCase() + text.slice(1);

/** "a, b and c", with semicolons if the items have commas or "and"s of their own. */
export function list(items: readonly string[]): string {
  if (items.length < 2) return items.join("");
  const complex = items.some((item) => /,| and /.test(item));
  return items.slice(0, -1).join(complex ? "; " : ", ") + (complex ? "; and " : " and ") + items.at(-1);
}

const MOST_LISTED = 12;

/** Lists the first few items, and counts the rest. */
export function firstFew(items: readonly string[]): string {
  const more = items.length - MOST_LISTED;
  return list([...items.slice(0, MOST_LISTED), ...(more > 0 ? [`${decimal(more)} more`] : [])]);
}

/** An occupation's title without its small print, for chart labels and sentences. */
export function shortTitle(title: string): string {
  const short = title
    .replace(/, (including|applications and systems) .*/, "")
    .replace(/^First-line s/, "S")
    .replace(/^Miscellaneous /, "Other ")
    .replace(/^([^,]+), all other$/, (_, name: string) => `Other ${uncapitalise(name)}`);
  return short.replace(/ (setters, operators, and tenders|operators and tenders)/, " operators");
}

export type Direction = "up" | "down" | "same";
export const changeDirection = (change: number): Direction =>
  Math.abs(change) < NEGLIGIBLE ? "same" : change > 0 ? "up" : "down";

/** Whether an interval includes both rises and falls. False if there is no interval. */
export const spansZero = (low = 0, high = 0) => low < 0 && high > 0;

/** Completes "the number …" or "the rate …". */
export function movement(change: number, low = 0, high = 0): string {
  const direction = changeDirection(change);
  const unclear = spansZero(low, high);
  if (direction === "same") return `stays about the same${unclear ? " (the direction is unclear)" : ""}`;
  if (unclear) return `may rise or fall (the direction is unclear: ${signedPercent(low)} to ${signedPercent(high)})`;
  return `${direction === "up" ? "rises" : "falls"} ${magnitude(change)}`;
}
