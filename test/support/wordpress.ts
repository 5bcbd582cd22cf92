// A stand-in for what WordPress does with a pasted address from a provider that it does not know. It follows the
// behaviour of wp-includes/class-wp-oembed.php, embed.php and js/wp-embed.js.
import { parseHTML } from "linkedom";

const READ_BYTES = 150 * 1024;
const SECRET = "a1B2c3D4e5";
const KEPT = {
  A: ["href"],
  BLOCKQUOTE: [],
  IFRAME: ["src", "width", "height", "frameborder", "marginwidth", "marginheight", "scrolling", "title"],
};

/** Finds the provider in the page's head, and asks it about the address as it was pasted. */
export async function askProvider(pasted) {
  const [head] = (await (await fetch(pasted)).text()).slice(0, READ_BYTES).split("</head>");
  const { document } = parseHTML(head);
  const { pathname, search } = new URL(document.querySelector('[type="application/json+oembed"]').getAttribute("href"));
  // The built pages name the public origin, which the test's server stands in for.
  const request = new URL(pathname + search, pasted);
  for (const [name, value] of Object.entries({ maxwidth: 500, maxheight: 750, url: pasted, dnt: 1, format: "json" }))
    request.searchParams.set(name, value);
  return (await fetch(request)).json();
}

/** Runs in the article. */
function hostScript() {
  const frame = document.querySelector("iframe");
  const { secret } = frame.dataset;
  addEventListener("message", ({ source, data }) => {
    if (data.secret !== secret || source !== frame.contentWindow) return;
    document.querySelector("blockquote").style.display = "none";
    frame.removeAttribute("style");
    if (data.message === "height") frame.height = Math.max(200, Math.min(1000, Number.parseInt(data.value, 10)));
    const mayFollow = () => document.activeElement === frame && new URL(data.value).host === new URL(frame.src).host;
    if (data.message === "link" && mayFollow()) location.assign(data.value);
  });
  frame.contentWindow.postMessage({ message: "ready", secret }, "*");
}

/** What is left of a provider's HTML in a post, and the script that WordPress adds if it starts with a quotation. */
export function filtered(html) {
  const { body } = parseHTML(`<html><body>${html}</body></html>`).document;
  for (const element of body.querySelectorAll("*")) {
    const kept = KEPT[element.tagName];
    if (!kept) element.remove();
    for (const name of element.getAttributeNames()) if (!kept?.includes(name)) element.removeAttribute(name);
  }
  const frame = body.querySelector("iframe");
  frame.setAttribute("src", `${frame.getAttribute("src")}#?secret=${SECRET}`);
  frame.setAttribute("data-secret", SECRET);
  frame.setAttribute("sandbox", "allow-scripts");
  if (body.firstChild.tagName !== "BLOCKQUOTE") return { markup: frame.outerHTML, script: "" };
  frame.setAttribute("style", "position:absolute;visibility:hidden");
  return { markup: body.firstChild.outerHTML + frame.outerHTML, script: `(${hostScript})()` };
}
