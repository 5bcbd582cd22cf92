// The oEmbed links by which a publishing system discovers a page's or an embed's chart.
import { CHARTS, type ChartName } from "../charts/catalog.ts";
import { joinQueries, withQuery } from "../scenario/fields.ts";
import { embedPath } from "./links.ts";
import { API, STEADY } from "./paths.ts";

/**
 * The address that an embed's oEmbed link asks about. One HTML file serves every query, so this can only be an example.
 * The link is still needed: WordPress finds the provider by it, and then asks about the address that was pasted.
 */
export function exampleEmbedPath(name: ChartName) {
  const { page, takes } = CHARTS[name];
  const query = joinQueries(page === "/occupations/" ? "occupation=cashiers" : "", takes === "scenario" ? STEADY : "");
  return embedPath({ name, query });
}

export const oembedPath = (url: string) => withQuery(`${API}/oembed`, new URLSearchParams({ url }).toString());
