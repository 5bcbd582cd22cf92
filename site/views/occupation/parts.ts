// The detailed occupations that are pooled in one, so that a reader can find her own title's figures.
import { END_YEAR } from "../../../shared/economy/past.ts";
import { about, share, signedPercent } from "../../../shared/format.ts";
import type { PartProfile } from "../../../shared/report/schemas/profile.ts";
import { type Html, html } from "../html.ts";
import { briefPay } from "../parts.ts";

/** The others show when their fold is opened, or if one is the reader's own. */
const ALWAYS_SHOWN = 2;

const cell = (value: number | null, format: (value: number) => string) =>
  html`<td class="number">${value === null ? "n/a" : format(value)}</td>`;

export function partsView({ parts }: PartProfile): Html {
  if (parts.length < 2) return html``;
  const rows = parts.map(
    (part, k) =>
      html`<tr data-soc="${part.soc}" class="${k < ALWAYS_SHOWN ? "" : "folded"}"><th scope="row">${part.title} <span class="small">${about(part.jobs)}\u00a0jobs</span></th>${cell(part.pay, briefPay)}${cell(part.exposure, share)}${cell(part.change_since_2022_pct, signedPercent)}${cell(part.outlook_pct, signedPercent)}</tr>`,
  );
  const headings = ["Pay", "Expo\u00adsure", "Since 2022", `BLS to ${END_YEAR}`];
  return html`<h2>Titles pooled here</h2>
    <table class="parts"><thead><tr><th scope="col">US figures</th>${headings.map((text) => html`<th scope="col" class="number">${text}</th>`)}</tr></thead><tbody>${rows}</tbody></table>
    <details class="small"><summary>${parts.length > ALWAYS_SHOWN ? `All ${parts.length}, and notes` : "Notes"}</summary><p>The scenario gives them all one result. Exposure here is the mean of two ratings, by people and by GPT-4, so it differs from the whole occupation's mean of three. The change since 2022 is in employees.</p></details>`;
}
