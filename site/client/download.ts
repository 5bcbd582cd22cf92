// A link that downloads from the API fails silently in a browser. Fetching it here lets a refusal say why.

import { html } from "../views/html.ts";
import { asFailure, request } from "./api.ts";

export async function download(link: HTMLAnchorElement) {
  link.parentElement?.querySelector(".problem")?.remove();
  try {
    // A sortable table's link also names its JSON, from which only the rows on show are written.
    const { json } = link.dataset;
    const response = await request(json ?? link.href);
    const named = /filename="([^"]+)"/.exec(response.headers.get("Content-Disposition") ?? "")?.[1];
    const file = json ? (await import("./shown-csv.ts")).shownCsv(await response.json(), link) : await response.blob();
    const [href, name] = [URL.createObjectURL(file), json ? named?.replace(/json$/, "csv") : named];
    Object.assign(document.createElement("a"), { href, download: link.download || name || "jobflow" }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    const problem = html`<span class="problem" role="alert">That file cannot be downloaded now. ${asFailure(error).message}</span>`;
    link.parentElement?.insertAdjacentHTML("beforeend", problem);
  }
}
