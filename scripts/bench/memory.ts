import { fetch, type Miniflare } from "miniflare";
import { fresh, serve } from "./server.ts";

/** What the Worker's isolate holds, in its heap and in array buffers, once garbage is collected. */
async function isolateBytes(miniflare: Miniflare): Promise<number> {
  const { host } = await miniflare.getInspectorURL();
  const url = `http://${host}/core:user:jobflow`;
  const { webSocket: socket } = await fetch(url, { headers: { Upgrade: "websocket", Origin: "http://localhost" } });
  if (!socket) throw new Error("The inspector refused the connection.");
  socket.accept();
  const call = (id: number, method: string) =>
    new Promise<Record<string, number>>((resolve) => {
      socket.addEventListener("message", ({ data }) => {
        const reply = JSON.parse(String(data));
        if (reply.id === id) resolve(reply.result);
      });
      socket.send(JSON.stringify({ id, method }));
    });
  // A snapshot collects first. workerd does not answer a plain request to collect.
  await call(1, "HeapProfiler.takeHeapSnapshot");
  const { usedSize, backingStorageSize } = await call(2, "Runtime.getHeapUsage");
  socket.close();
  return usedSize + backingStorageSize;
}

export async function benchMemory() {
  console.log("\nThe isolate's heap and array buffers. Cloudflare also counts WebAssembly's memory");
  const { get, miniflare, stop } = await serve(".", 0);
  for (const [route, times] of [
    ["/scenario?", 500],
    ["/states?", 5],
    ["/charts/scatter.png?width=1200&", 5],
  ] as const) {
    for (let k = 0; k < times; k++) await get(route + fresh());
    console.log(`  ${((await isolateBytes(miniflare)) / 2 ** 20).toFixed(1)} MB after ${times} of ${route}…`);
  }
  await stop();
}
