import { slugify } from "../../../shared/economy/slug.ts";
import type { IndustriesResult } from "../../../shared/report/schemas/breakdowns.ts";
import { change, parameters } from "../address.ts";
import { ask } from "../api.ts";
import { on } from "../dom.ts";
import { keepLive } from "../live.ts";
import { bindPlainTable } from "../sorting.ts";

function matches({ title, code, sector }: Record<string, unknown>): boolean {
  const [q, group] = ["q", "group"].map((name) => parameters().get(name)?.trim().toLowerCase() ?? "");
  const text = `${title} ${code}`.toLowerCase();
  return q.split(/\s+/).every((word) => text.includes(word)) && (!group || slugify(String(sector)) === group);
}

keepLive<IndustriesResult>({
  load: (query, init) => ask("/industries", query, init),
  view: async () => (await import("../../views/industries.ts")).industriesView,
  drawn: bindPlainTable("jobs_change_pct", matches),
});

on("input", '[data-parameter="q"]', (input: HTMLInputElement) => change({ q: input.value }, { replace: true }));
