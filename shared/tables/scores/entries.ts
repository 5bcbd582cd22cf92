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
