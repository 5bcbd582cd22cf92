// The most that an isolate holds, once garbage is collected: its heap, its array buffers and WebAssembly's memory.
import { range, sum } from "d3-array";
import { fetch, type Miniflare } from "miniflare";
import { API } from "../../shared/routing/paths.ts";
import { MOST_BYTES, MOST_CELLS, MOST_ROWS } from "../../shared/tables/limits.ts";
import { fresh, nudged, serve } from "./server.ts";

/** Pauses an upload whenever it filters a long list, as each of its stages does. */
const WATCHED = `
import worker from "./index.js";

const { filter } = Array.prototype;
function pausing(test) {
  if (this.length >= 10_000) debugger;
  return filter.call(this, test);
}
export default {
  fetch(request, ...rest) {
    Array.prototype.filter = request.method === "POST" ? pausing : filter;
    return worker.fetch(request, ...rest);
  },
};`;

/** Returns a function that gives the isolate's peak, in MB, at the pauses and the end of some work. */
async function peakMeter(miniflare: Miniflare) {
  const url = `http://${(await miniflare.getInspectorURL()).host}/core:user:jobflow`;
  const { webSocket: socket } = await fetch(url, { headers: { Upgrade: "websocket", Origin: "http://localhost" } });
  if (!socket) throw new Error("The inspector refused the connection.");
  const waiting: ((result: Record<string, number>) => void)[] = [];
  const call = (method: string) =>
    new Promise<Record<string, number>>((done) => socket.send(JSON.stringify({ id: waiting.push(done), method })));
  let [peak, chunks] = [0, ""];
  /** Only a snapshot counts WebAssembly's memory. It collects garbage first. */
  async function measure() {
    chunks = "";
    await call("HeapProfiler.takeHeapSnapshot");
    const { snapshot, nodes } = JSON.parse(chunks);
    const fields: string[] = snapshot.meta.node_fields;
    peak = Math.max(
      peak,
      sum(nodes, (value: number, i) => (fields[i % fields.length] === "self_size" ? value : 0)),
    );
  }
  socket.accept();
  socket.addEventListener("message", async ({ data }) => {
    const { id, method, params, result } = JSON.parse(String(data));
    waiting[id - 1]?.(result);
    chunks += params?.chunk ?? "";
    if (method !== "Debugger.paused") return;
    const { usedSize, backingStorageSize } = await call("Runtime.getHeapUsage");
    if (usedSize + backingStorageSize > peak) await measure();
    await call("Debugger.resume");
  });
  await call("Debugger.enable");
  return async (work: () => Promise<unknown>) => {
    peak = 0;
    await work();
    await measure();
    return (peak / 2 ** 20).toFixed(1).padStart(6);
  };
}

/** The costliest files that the limits allow. One curly quote makes a text take two bytes a character. */
async function largestUploads(): Promise<Record<string, string | Uint8Array>> {
  // Tests have no types, so the checker is kept out.
  const { workbook } = await import("../../test/support/workbook.ts" as string);
  const codes = ["41-2011,Cashiers", "43-3071,Tellers", "15-2011,Actuaries"];
  const text = (row: (i: number) => string) =>
    `soc,title,score,note’\n${range(MOST_ROWS).map(row).join("\n")}`.padEnd(MOST_BYTES - 2);
  const cells = (i: number) => range(48).map((k) => `<c><v>${10_000 + 48 * i + k}</v></c>`);
  const note = (i: number) => `${i}’`.padEnd(48, "x");
  const record = (i: number) => ({ soc: 4720, score: i / 1e5, a: note(i), b: note(-i), c: note(i / 2) });
  const row = (i: number) => `<row><c><v>4720</v></c><c><v>0.5</v></c>${cells(i).join("")}</row>`;
  return {
    "text, every row used": text((i) => `${codes[i % 3]},${(i / MOST_ROWS).toFixed(17)},some note`),
    "text, no row alike": text((i) => (i ? `Title number ${i},Other title ${i},0.5` : `${codes[0]},0.5`)),
    JSON: JSON.stringify(range(49_990).map(record)),
    workbook: workbook({
      a: range(MOST_CELLS / 50)
        .map(row)
        .join(""),
    }),
  };
}

export async function benchMemory() {
  console.log("\nThe isolate's peak memory, as one kind of work follows another. Cloudflare allows 128 MB");
  const { get, origin, miniflare, stop } = await serve(".", 0, WATCHED);
  const peakOf = await peakMeter(miniflare);
  const png = () => get(`/charts/network.png?width=1600&${fresh()}`);
  async function others() {
    for (const _ of range(70)) await get(`/scenario?preset=paper&intensity=${nudged(1)}`);
    for (const path of ["/states?", "/areas?state=oh&", "/sweep?vary=years:5:20:16&", "/occupations/4720?"])
      await get(path + fresh());
    for (const path of ["/occupations?q=nurse", "/regions?q=salem", "/openapi.json"]) await get(path);
    await png();
  }
  console.log(
    `  ${await peakOf(others)} MB  scenarios, states, sweeps, searches and PNGs, whose renderer is collected`,
  );
  for (const [name, body] of Object.entries(await largestUploads())) {
    await png();
    const peak = await peakOf(async () => {
      const options = name.startsWith("text") ? "column=3&system=soc-2018" : "column=2&system=census-2010";
      const response = await fetch(`${origin}${API}/shocks?key=1&where=all&${options}`, { method: "POST", body });
      if (!response.ok) throw new Error(await response.text());
      await response.text();
    });
    console.log(`  ${peak} MB  then the largest upload: ${name}`);
  }
  await stop();
}
