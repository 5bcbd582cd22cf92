import newBindings from "resvg:bindings";
import resvg from "@resvg/resvg-wasm/index_bg.wasm";
import type { ImageOptions } from "../../shared/charts/catalog.ts";
import type { Chart } from "../../shared/charts/figure.ts";
import { poster } from "../../shared/charts/poster.ts";
import { releaseKernel } from "../../shared/model/kernel/engine.ts";
import { notesUrl } from "../../shared/routing/links.ts";
import { makeRoom } from "../cache/index.ts";
import { FONTS } from "./fonts.ts";

type Bindings = ReturnType<typeof newBindings>;

/** In pixels. A wider image needs the memory that the caches hold. */
const WIDE = 1200;

// WebAssembly's memory never shrinks, and a wide image leaves 30 MB of it. Held weakly, that is free for an upload.
let kept: WeakRef<Bindings> | undefined;

function renderPng({ Resvg }: Bindings, chart: Chart, options: ImageOptions): Uint8Array<ArrayBuffer> {
  if (options.width > WIDE) makeRoom();
  else releaseKernel();
  const renderer = new Resvg(poster(chart, options, { url: notesUrl(chart) }), {
    font: { fontBuffers: FONTS.map(({ bytes }) => bytes) },
  });
  const image = renderer.render();
  try {
    return new Uint8Array(image.asPng());
  } finally {
    image.free();
    renderer.free();
  }
}

export async function pngWriter() {
  const alive = kept?.deref();
  const bindings = alive ?? newBindings();
  if (!alive) await bindings.initWasm(resvg);
  kept = new WeakRef(bindings);
  return (chart: Chart, options: ImageOptions) => renderPng(bindings, chart, options);
}
