// The most that an isolate holds, once garbage is collected: its heap, its array buffers and WebAssembly's memory.
import { range, sum } from "d3-array";
import { fetch, type Miniflare } from "miniflare";
import { isArea } from "../../shared/economy/regions.ts";
import { US_2025 } from "../../shared/economy/us/index.ts";
import { COSTLIEST_QUERIES, costliestUploads, UPLOAD_PATH } from "./costliest.ts";
import { fresh, nudged, serve } from "./server.ts";

/**
 * Pauses an upload whenever it filters a long list, as each of its stages does. The PNG renderer is held weakly, so it is
 * kept here until an upload: it must be counted, since it cannot be collected while it draws.
 */
const WATCHED = `
import worker from "./index.js";

const { filter } = Array.prototype;
function pausing(test) {
  if (this.length >= 10_000) debugger;
  return filter.call(this, test);
}
let renderer;
globalThis.WeakRef = class extends WeakRef {
  constructor(target) {
    super(target);
    renderer = target;
  }
};
export default {
  fetch(request, ...rest) {
    if (request.method === "POST") renderer = undefined;
    Array.prototype.filter = request.method === "POST" ? pausing : filter;
    return worker.fetch(request, ...rest);
  },
};`;

/** Returns a function that gives the isolate's peak, in MB, at the pauses and the end of some work. */
async function peakMeter(miniflare: Miniflare) {
  const url = `http://${(await miniflare.getInspectorURL()).host}/core:user:jobflow`;
  const { webSocket: socket } = await fetch(url, { headers: { Upgrade: "websocket", Origin: "http://localhost" } });
  if (!socket) throw new Error("The inspector refused the connection.");
  const waiting: ((result: unknown) => void)[] = [];
  const call = <Result>(method: string, params?: object) =>
    new Promise<unknown>((done) =>
      socket.send(JSON.stringify({ id: waiting.push(done), method, params })),
    ) as Promise<Result>;
  let [highest, chunks] = [0, ""];

  /** All but WebAssembly's memory, which no upload changes. */
  async function heapSize() {
    const { usedSize, backingStorageSize } = await call<Record<string, number>>("Runtime.getHeapUsage");
    return usedSize + backingStorageSize;
  }

  /** Only a snapshot counts WebAssembly's memory, and it takes seconds. */
  async function wholeSize() {
    chunks = "";
    await call("HeapProfiler.takeHeapSnapshot");
    const { snapshot, nodes } = JSON.parse(chunks);
    const fields: string[] = snapshot.meta.node_fields;
    return sum(nodes, (value: number, i) => (fields[i % fields.length] === "self_size" ? value : 0));
  }

  socket.accept();
  socket.addEventListener("message", async ({ data }) => {
    const { id, method, params, result } = JSON.parse(String(data));
    waiting[id - 1]?.(result);
    chunks += params?.chunk ?? "";
    if (method !== "Debugger.paused") return;
    // During a pause, only a query for objects collects garbage. Any object will do.
    await call("Runtime.queryObjects", { prototypeObjectId: params.callFrames[0].this.objectId });
    highest = Math.max(highest, await heapSize());
    await call("Debugger.resume");
  });
  return async (work: () => Promise<unknown>, { pausing = false } = {}) => {
    highest = 0;
    if (pausing) await call("Debugger.enable");
    await work();
    const bytes = (await wholeSize()) + Math.max(0, highest - (await heapSize()));
    return (bytes / 2 ** 20).toFixed(1).padStart(6);
  };
}

const AREAS = US_2025.regions.filter(isArea).map(({ code }) => code);

export async function benchMemory() {
  console.log("\nThe isolate's peak memory, as one kind of work follows another. Cloudflare allows 128 MB");
  const { get, miniflare, stop } = await serve(".", 0, WATCHED);
  const peakOf = await peakMeter(miniflare);
  const { "a scenario's chart": chart, "a sweep of short runs": sweep, ...others } = COSTLIEST_QUERIES;
  async function fillCaches() {
    for (const _ of range(70)) await get(`/scenario?preset=paper&stay=${nudged(0.5)}`);
    for (const some of [AREAS.slice(0, 300), AREAS.slice(300)]) await get(`/sweep?${fresh()}&vary=region:${some}`);
    for (const path of Object.values(others)) await get(path().replace(".png", ".svg"));
    for (const area of AREAS.slice(0, 20)) await get(`/jobs/cashiers?${fresh()}&region=${area}`);
    for (const path of ["/areas", "/regions?q=salem", "/openapi.json"]) await get(path);
    for (const _ of range(8)) await get(sweep());
  }
  async function draw(width: number) {
    for (const path of [chart(), `/charts/people.png?width=1600&${fresh()}`])
      await get(path.replace("width=1600", `width=${width}`));
  }
  console.log(`  ${await peakOf(fillCaches)} MB  every route, with full caches`);
  for (const width of [1200, 1600]) console.log(`  ${await peakOf(() => draw(width))} MB  then PNGs of ${width} px`);
  for (const [name, upload] of await costliestUploads())
    console.log(`  ${await peakOf(() => get(UPLOAD_PATH, { upload }), { pausing: true })} MB  then an upload: ${name}`);
  await stop();
}
