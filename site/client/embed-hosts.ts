// What an embed says to the page that frames it: to our own script, to WordPress's and to Pym.js.
import { on } from "./dom.ts";

/** WordPress makes no frame taller than this. */
const WORDPRESS_TALLEST = 1000;

/** WordPress ends a frame's address with `#?secret=…`, sometimes twice, and heeds only messages that repeat the last. */
const wordpressSecret = () => /#\?secret=([a-z0-9]+)$/i.exec(location.hash)?.[1];
const query = new URLSearchParams(location.search);
const pymId = query.get("childId");
/** The limit that an oEmbed consumer set. */
const maxHeight = Number(query.get("maxheight")) || Number.POSITIVE_INFINITY;

/** Posts to any origin: the messages hold nothing private, and the host page's origin is unknown. */
const postToHost = (message: unknown) => parent.postMessage(message, "*");

export const tallestFrame = () => (wordpressSecret() ? Math.min(WORDPRESS_TALLEST, maxHeight) : maxHeight);

export function tellHeight(needed: number) {
  const height = Math.min(needed, maxHeight);
  postToHost({ jobflowHeight: height });
  const secret = wordpressSecret();
  if (secret) postToHost({ message: "height", value: height, secret });
  if (pymId) postToHost(["pym", pymId, "height", height].join("xPYMx"));
}

/** Calls `report` when a host's script, having loaded after the frame, asks for the height. */
export function bindHost(report: () => void) {
  addEventListener("message", ({ source, data }) => {
    if (source === parent && (data === "jobflow:measure" || data?.message === "ready")) report();
  });
  // WordPress's sandbox lets no link open, but its script will follow one on request.
  on<"click", HTMLAnchorElement>("click", "a[href]", (link, event) => {
    const secret = wordpressSecret();
    if (!secret || parent === window) return;
    event.preventDefault();
    postToHost({ message: "link", value: link.href, secret });
  });
}
