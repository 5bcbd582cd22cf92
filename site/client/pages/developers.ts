import { API } from "../../../shared/routing/paths.ts";
import { html } from "../../views/html.ts";
import { jsonReply, textReply } from "../../views/reply.ts";
import { find, latestOnly, on } from "../dom.ts";

const nextSignal = latestOnly();
const path = find<HTMLInputElement>("#try-path");
const body = find<HTMLTextAreaElement>("#try-body");
const route = find<HTMLSelectElement>("#try-route");
const reply = find("#try-reply");
const method = () => route.selectedOptions[0].dataset.method;

/**
 * An object URL for the last reply. It is used to show an image, and to save a POST's reply, which cannot be linked to.
 */
let replyUrl = "";

/**
 * Resolves a typed route, path or full URL to a URL on this server. Returns undefined for a full URL outside the API.
 */
function typedAddress(typed: string): string | undefined {
  const local = typed.replace(/^(https?:\/\/[^/?#]*|[^/?#]+(?=\/api\/))/i, "");
  const rooted = `/${local.replace(/^\/+/, "")}`;
  if (rooted.startsWith("/api/")) return location.origin + rooted;
  return local === typed ? location.origin + API + rooted : undefined;
}

async function previewContent(file: Blob, url: string) {
  if (file.type.startsWith("image/"))
    return html`<img src="${url}" alt="The chart that the API returned" width="100%">`;
  const text = await file.text();
  return file.type.includes("json") ? jsonReply(JSON.parse(text)) : textReply(text);
}

async function send(url: string, signal: AbortSignal) {
  const posts = method() === "POST";
  const request = `${method()} ${url}`;
  const response = await fetch(url, { method: method(), body: posts ? body.value : undefined, signal });
  const file = await response.blob();
  URL.revokeObjectURL(replyUrl);
  replyUrl = URL.createObjectURL(file);
  const cache = response.headers.get("X-Cache");
  const whole = posts
    ? html`<a href="${replyUrl}" download="jobflow-reply.json">Save the whole reply</a>`
    : html`<a href="${url}" target="_blank">Open the whole reply</a>`;
  return html`<p><b>${response.status}</b> ${cache && `(cache ${cache}) `}<code>${request}</code></p>${await previewContent(file, replyUrl)}<p>${whole}</p>`;
}

route.addEventListener("change", () => {
  path.value = route.value;
  (body.parentElement as HTMLElement).hidden = method() !== "POST";
});

on("submit", "#try", async (_, event) => {
  event.preventDefault();
  const signal = nextSignal();
  const url = typedAddress(path.value.trim());
  if (!url) {
    reply.textContent = `That is not an address in the API. Its routes begin with ${API}/, as in ${API}/scenario.`;
    return;
  }
  reply.textContent = "Waiting for the answer…";
  try {
    const content = await send(url, signal);
    signal.throwIfAborted();
    reply.innerHTML = content;
  } catch {
    if (!signal.aborted) reply.textContent = "The server could not be reached.";
  }
});
