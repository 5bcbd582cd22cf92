// Occupation titles for codes and slugs. The list is fetched the first time that a title is needed.
import type { Search } from "../../shared/api/schemas.ts";
import { shortTitle } from "../../shared/format.ts";
import { ask } from "./api.ts";

let known: Search["results"] = [];

/** Finds an occupation by slug or code. Returns undefined if none matches, or if the list cannot be fetched. */
export async function lookUp(id: string) {
  if (known.length === 0) known = (await ask<Search>("/occupations", "").catch(() => undefined))?.results ?? [];
  return known.find(({ code, slug }) => slug === id || code === id.trim().padStart(4, "0"));
}

/** The title for a code, in quotes, once `lookUp` has fetched the list. */
export function quotedTitle(code: string): string {
  const title = known.find((each) => each.code === code)?.title;
  return title ? `“${shortTitle(title)}”` : code;
}
