import { checkKeys } from "../limits.ts";

/** A row's number, with the cells that give its occupation and score. */
export interface Entry {
  row: number;
  key: string;
  /** The title beside a code, or the code beside a title. */
  beside: string;
  score: string;
}

export interface Layout {
  keyColumn: string;
  scoreColumn: string;
  /** The column of titles beside the codes, or of codes beside the titles. */
  beside?: string;
  entries: Entry[];
  decimalPoint: boolean;
}

/** Remembers what `compute` gives for each text. It is also told how many different texts there have been. */
export function memo<T>(compute: (text: string, count: number) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (!known.has(text)) known.set(text, compute(text, known.size + 1));
    return known.get(text) as T;
  };
}

/** The same, for a table's keys, of which there may be only so many. */
export const perKey = <T>(compute: (key: string) => T) =>
  memo((key, count) => {
    checkKeys(count);
    return compute(key);
  });

export const distinctKeys = (entries: Entry[]) => [...new Set(entries.map(({ key }) => key))];

/** The entries whose key passes a test. */
export function whereKey(entries: Entry[], test: (key: string) => unknown): Entry[] {
  const passes = perKey(test);
  return entries.filter(({ key }) => passes(key));
}
