import { OEMBED_FIELDS } from "../../shared/api/fields.ts";
import type { Oembed } from "../../shared/api/schemas.ts";
import { InputError, quote } from "../../shared/errors.ts";
import { embedCode, frameHeight, placeholderLink } from "../../shared/routing/embed-code.ts";
import { upgradeSiteAddress } from "../../shared/routing/stored.ts";
import { inputEntries, readGiven } from "../../shared/scenario/query.ts";
import { type RequestContext, requestQuery } from "../env.ts";
import { problem } from "../problem.ts";
import { respondJson } from "../respond.ts";

const USUAL_WIDTH = 720;

/** The oEmbed specification has a provider ignore arguments that it does not know, such as WordPress's `dnt`. */
const knownParameters = (query: string) =>
  [...inputEntries(query)].filter(([name]) => Object.hasOwn(OEMBED_FIELDS, name.trim().toLowerCase()));

/** The specification answers 501, not 400, for any format that the provider lacks. */
const asksForOtherFormat = ([name, value]: readonly [string, unknown]) =>
  name.trim().toLowerCase() === "format" && !["", "json"].includes(String(value).trim().toLowerCase());

export async function oembed(c: RequestContext) {
  const known = knownParameters(requestQuery(c));
  if (known.some(asksForOtherFormat)) return problem(501, "Only format=json is available.", { parameter: "format" });
  const given = readGiven(OEMBED_FIELDS, known);
  const url = URL.parse(given.url ?? "");
  if (!url)
    throw new InputError(`url must be the full address of a page or an embed; got ${quote(given.url ?? "")}.`, {
      parameter: "url",
    });

  const { origin } = new URL(c.req.url);
  const { chartAt } = await import("../../shared/routing/chart-at.ts");
  const found = [origin, SITE_URL].includes(url.origin) ? chartAt(new URL(upgradeSiteAddress(url.href))) : undefined;
  if (!found) {
    throw new InputError(`${quote(url.href)} is not a page of this site that has a chart.`, {
      kind: "not-found",
      parameter: "url",
    });
  }
  const body: Oembed = {
    version: "1.0",
    type: "rich",
    provider_name: "Jobflow",
    provider_url: `${origin}/`,
    title: found.title,
    width: Math.min(USUAL_WIDTH, given.maxwidth ?? USUAL_WIDTH),
    height: frameHeight(found, given.maxheight),
    html: placeholderLink(origin, found) + embedCode(origin, found, given),
  };
  return respondJson(c, body);
}
