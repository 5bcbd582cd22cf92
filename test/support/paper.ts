import { upgradeApiAddress } from "../../shared/routing/stored.ts";

/** The query for these changes to the paper's scenario, which is how the reference cases are written. */
export const fromPaper = (changes = "") =>
  new URL(upgradeApiAddress(`http://127.0.0.1/api/v1/scenario?${new URLSearchParams(changes)}`)).search.slice(1);
