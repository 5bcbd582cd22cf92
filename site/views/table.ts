import { type Html, html, raw } from "./html.ts";

const NUMBER = raw(' class="number"');

interface Cells {
  headings: string[];
  /** Which columns hold numbers. If it is left out, all after the first do. */
  numeric?: boolean[];
  /** Text or `Html`. */
  rows: unknown[][];
}

/** A table that scrolls within its own box if it must. Each row's first cell is its heading. */
export function tableView({ headings, numeric = headings.map(() => true), rows }: Cells, label: string): Html {
  const cell = (text: unknown, k: number) =>
    k === 0 ? html`<th scope="row">${text}</th>` : html`<td${numeric[k] && NUMBER}>${text}</td>`;
  return html`<div class="scroll" role="group" aria-label="${label}" tabindex="0"><table>
    <thead><tr>${headings.map((heading, k) => html`<th scope="col"${k > 0 && numeric[k] && NUMBER}>${heading}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${row.map(cell)}</tr>`)}</tbody>
  </table></div>`;
}
