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

/** Remembers what `compute` gives for the first `most` different texts. Later ones go to `otherwise`. */
export function memo<T>(compute: (text: string) => T, most = 20_000, otherwise = compute): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (!known.has(text) && known.size < most) known.set(text, compute(text));
    return known.has(text) ? (known.get(text) as T) : otherwise(text);
  };
}
