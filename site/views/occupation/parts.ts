// The jobs that an occupation pools, so that a reader can find her own.
import { CHATBOT_YEAR } from "../../../shared/economy/past.ts";
import { signedPercent } from "../../../shared/format.ts";
import { expectedChange } from "../../../shared/report/growth.ts";
import type { PartProfile } from "../../../shared/report/schemas/profile.ts";
import { jobPath } from "../../../shared/routing/paths.ts";
import { type Html, html } from "../html.ts";
import { briefPay } from "../parts.ts";
import { tableView } from "../table.ts";
import { changeHeading } from "./job-card.ts";

const SHOWN = 5;

export function partsView({ parts, parameters }: PartProfile): Html {
  if (parts.length < 2) return html``;
  const headings = ["Largest first", "US pay", `US jobs since ${CHATBOT_YEAR}`, changeHeading(parts[0], parameters)];
  const rows = parts.map((part) => [
    part.own_page ? html`<a href="${jobPath(part.slug)}">${part.title}</a>` : part.title,
    briefPay(part.pay),
    part.change_since_2022_pct === null ? "n/a" : signedPercent(part.change_since_2022_pct),
    signedPercent(expectedChange(part)),
  ]);
  const table = (some: unknown[][], label: string) => tableView({ headings, rows: some }, label);
  return html`<h2 id="jobs">Find your own job</h2>${table(rows.slice(0, SHOWN), "Its largest jobs")}
    ${rows.length > SHOWN && html`<details id="other-jobs"><summary>${rows.length - SHOWN} more</summary>${table(rows.slice(SHOWN), "Its other jobs")}</details>`}`;
}
