// Search results as a plain page, for readers without JavaScript.
import { html, raw } from "hono/html";
import { SEARCH_FIELDS } from "../../shared/api/fields.ts";
import { THEME_CSS } from "../../shared/charts/theme.ts";
import { US_2016 } from "../../shared/economy/us/index.ts";
import { describeFound, unsureNote } from "../../shared/economy/us/search/wording.ts";
import { foundPath } from "../../shared/routing/paths.ts";
import type { RequestContext } from "../env.ts";
import { respond, responseBody } from "../respond.ts";

const STYLE = `${THEME_CSS}
:root{color-scheme:light dark;font:1.1rem/1.4 system-ui,sans-serif;color:var(--ink);background:var(--paper)}
body{max-width:42rem;margin:1rem auto;padding:0 1rem;overflow-wrap:anywhere}
a{color:var(--better-2)}li{margin:.7rem 0}small{display:block;color:var(--muted)}
form{display:flex;gap:.5rem}input,button{padding:.5rem .75rem;font:inherit}input{flex:1;min-width:0}`;

export async function searchPage(c: RequestContext) {
  const { maxLength } = SEARCH_FIELDS.q;
  const q = (c.req.query("q") ?? "").trim().slice(0, maxLength);
  const { results, message } = q
    ? (await US_2016.search())(q, SEARCH_FIELDS.limit.default)
    : { results: [], message: "" };
  const heading = q ? `Occupations for “${q}”` : "Find your job";
  const items = results.map((found) => {
    const { name, detail } = describeFound(found);
    return html`<li><a href="${foundPath(found)}">${name}</a>${detail && html`<small>${detail}</small>`}</li>`;
  });
  const note = message || unsureNote({ results });
  const page = html`<!doctype html><html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="robots" content="noindex">
<link rel="icon" href="/favicon.svg"><title>${heading} | Jobflow</title><style>${raw(STYLE)}</style></head>
<body><header><a href="/"><b>Jobflow</b></a></header><main><h1>${heading}</h1>
<form action="/search" role="search"><input type="search" name="q" value="${q}" maxlength="${maxLength}" aria-label="Your job"><button>Search</button></form>
${note && html`<p>${note}</p>`}${items.length > 0 && html`<ol>${items}</ol>`}
<p><a href="/occupations/">Browse all occupations by group</a></p></main></body></html>`;
  return respond(c, responseBody(String(page)), "text/html");
}
