// What the search box and the search page both say about results. It does not load the index.
import { shortTitle } from "../../../format.ts";
import type { Search } from "../../economy.ts";

/** The name of the page that a result leads to, and what matched if that was another title. */
export function describeFound({ title, matched, job }: Search["results"][number]) {
  const name = job?.own_page ? job.title : shortTitle(title);
  const isOwn = [name, title].some((own) => own.toLowerCase() === matched.toLowerCase());
  return { name, detail: !isOwn && `Matches “${matched}”` };
}

/** A line to put above results of which none is sure. Otherwise it is empty. */
export function unsureNote({ results: [best], message }: Search): string {
  if (!best || best.confident || message) return "";
  return best.match === "major"
    ? "There is no sure match for a major. It often leads to these jobs."
    : "There is no sure match. Choose the closest, or try another name.";
}
