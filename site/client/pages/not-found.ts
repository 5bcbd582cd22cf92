// Suggests occupations from the words of the address that was not found.
import type { Search } from "../../../shared/api/schemas.ts";
import { describeFound } from "../../../shared/economy/us/search/wording.ts";
import { foundPath } from "../../../shared/routing/paths.ts";
import { html } from "../../views/html.ts";
import { ask } from "../api.ts";
import { find } from "../dom.ts";
import { withScenario } from "../links.ts";

async function suggest() {
  const last = decodeURIComponent(location.pathname.split("/").findLast(Boolean) ?? "");
  const q = last
    .replace(/(?<!\d)-|_/g, " ")
    .slice(0, 100)
    .trim();
  const { results } = await ask<Search>("/occupations", new URLSearchParams({ q, limit: "5" }).toString());
  if (!q || results.length === 0) return;
  const links = results.map(
    (found) => html`<li><a href="${withScenario(foundPath(found))}">${describeFound(found).name}</a></li>`,
  );
  find("#suggestions").innerHTML = html`<h2>Did you mean one of these?</h2><ul>${links}</ul>`;
}

// Suggestions are optional, so a failure is ignored.
suggest().catch(() => {});
