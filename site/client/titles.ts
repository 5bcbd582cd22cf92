// The titles behind codes and slugs, fetched only when something must be said in a reader's words.
import type { Search } from "../../shared/api/schemas.ts";
import { shortTitle } from "../../shared/format.ts";
import { ask } from "./api.ts";

let known: Search["results"] = [];

/** Undefined if there is none, or if the list cannot be had. */
export async function lookUp(id: string) {
  if (known.length === 0)
    known = await ask<Search>("/occupations", "").then(
      ({ results }) => results,
      () => [],
    );
  return known.find(({ code, slug }) => slug === id || code === id.trim().padStart(4, "0"));
}

/** A message with titles in place of its codes. Those in quotes are what the reader wrote, and stay. */
export async function inWords(message: string): Promise<string> {
  await lookUp("");
  return message.replace(/"[^"]*"|\b\d{4}\b/g, (text) => {
    const title = known.find(({ code }) => code === text)?.title;
    return title ? `“${shortTitle(title)}”` : text;
  });
}
