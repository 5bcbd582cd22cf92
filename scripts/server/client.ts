import { once } from "node:events";
import { Agent, type IncomingMessage, request } from "node:http";
import { buffer } from "node:stream/consumers";

/** A saturated workerd accepts about one new connection for each round of requests, so a new one can wait long. */
const PATIENCE_MS = 300_000;

/** A bare keep-alive client with no compression, so that measurements are of the server. */
export function clientOf(origin: string, connections = 1) {
  const agent = new Agent({ keepAlive: true, maxSockets: connections });
  let resent = 0;
  async function send(path: string, body?: string | Uint8Array) {
    for (let tries = 1; ; tries++, resent++) {
      const options = { agent, method: body === undefined ? "GET" : "POST", signal: AbortSignal.timeout(PATIENCE_MS) };
      try {
        const [reply] = (await once(request(origin + path, options).end(body), "response")) as [IncomingMessage];
        return { status: reply.statusCode ?? 0, cache: reply.headers["x-cache"], body: await buffer(reply) };
      } catch (error) {
        // workerd closes a connection that was idle, or that it was too busy to read. After a crash, the next try is refused.
        const wasClosed = ["ECONNRESET", "EPIPE"].includes((error as NodeJS.ErrnoException).code ?? "");
        if (!wasClosed || tries === 5) throw error;
      }
    }
  }
  return { send, resent: () => resent, close: () => agent.destroy() };
}
