// Suggests occupations or places from the words of the address that was not found.
import type { Search } from "../../../shared/api/schemas.ts";
import { describeFound } from "../../../shared/economy/us/search/wording.ts";
import { foundPath } from "../../../shared/routing/paths.ts";
import { html } from "../../views/html.ts";
import { listView } from "../../views/parts.ts";
import { ask } from "../api.ts";
import { find } from "../dom.ts";
import { withScenario } from "../links.ts";
import { describePlace, foundPlacePath, searchPlaces } from "../place-search.ts";

async function occupationLinks(q: string) {
  const { results } = await ask<Search>("/occupations", new URLSearchParams({ q, limit: "5" }).toString());
  return results.map((found) => html`<a href="${withScenario(foundPath(found))}">${describeFound(found).name}</a>`);
}

async function placeLinks(q: string) {
  const { results } = await searchPlaces(q);
  return results.map(
    (found) =>
      html`<a href="${foundPlacePath(found, q)}">${found.matched}</a> <span class="small">${describePlace(found).detail}</span>`,
  );
}

async function suggest() {
  const last = decodeURIComponent(location.pathname.split("/").findLast(Boolean) ?? "");
  const q = last
    .replace(/(?<!\d)-|_/g, " ")
    .slice(0, 100)
    .trim();
  const isPlace = /^\/(place|state)s?\//i.test(location.pathname);
  const links = q ? await (isPlace ? placeLinks(q) : occupationLinks(q)) : [];
  if (links.length > 0) find("#suggestions").innerHTML = html`<h2>Did you mean one of these?</h2>${listView(links)}`;
}

// Suggestions are optional, so a failure is ignored.
suggest().catch(() => {});
