import { KINDS } from "./kinds.ts";

type Kind = keyof typeof KINDS;

export const SLOW_PAGES = Object.entries(KINDS).flatMap(([kind, { subjects, draw }]) =>
  subjects.map(({ slug }) => ({ kind, slug, draw })),
);

/** By place in `SLOW_PAGES`: 1 once any of the build's threads has begun a page, and what the others have drawn. */
export const begun = new Uint8Array(new SharedArrayBuffer(SLOW_PAGES.length));
export const drawnAhead = new Map<number, unknown>();

export const staticPaths = (kind: Kind) => KINDS[kind].subjects.map(({ slug }) => ({ params: { slug } }));

/** The slow part of a page. It is drawn now, unless it has been already. */
export function prerendered<K extends Kind>(kind: K, slug: string) {
  const k = SLOW_PAGES.findIndex((page) => page.kind === kind && page.slug === slug);
  Atomics.store(begun, k, 1);
  if (!drawnAhead.has(k)) drawnAhead.set(k, KINDS[kind].draw(slug));
  return drawnAhead.get(k) as ReturnType<(typeof KINDS)[K]["draw"]>;
}
