/** An occupation counts as growing, or as shrinking, from a change of this many percent. */
export const CLEAR_CHANGE = 2;

interface Changes {
  employment_change_pct: number;
  net_change_pct?: number | null;
}

/** The change that prospects are judged by: with the BLS's trend where there is one, or else the scenario's alone. */
export const expectedChange = (row: Changes) => row.net_change_pct ?? row.employment_change_pct;

export const isGrowing = (row: Changes) => expectedChange(row) >= CLEAR_CHANGE;
