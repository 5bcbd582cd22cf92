import { createHash } from "node:crypto";
import { startServer } from "../../cli/server/index.ts";
import { InputError } from "../../shared/errors.ts";
import { seededRandom } from "../../shared/model/random.ts";
import { API } from "../../shared/routing/paths.ts";
import { clientOf } from "../server/client.ts";
import { type Fault, faultyWorker } from "../server/faults.ts";
import type { Probe } from "./requests.ts";

export interface Load {
  requests: number;
  concurrency: number;
  /** The run stops here even if requests remain. */
  seconds: number;
}

const digest = (status: number, content: string | Buffer) =>
  `${status} ${createHash("sha256").update(content).digest("hex")}`;

/** A digest of a probe's right answer. A refusal's text is its `detail`. */
function rightAnswer({ direct }: Probe): string {
  try {
    return digest(200, direct());
  } catch (error) {
    if (error instanceof InputError) return digest(error.status, error.message);
    throw error;
  }
}

export const withAnswers = (probes: Probe[]) => probes.map((probe) => ({ ...probe, answer: rightAnswer(probe) }));

/** Starts its own server on loopback, with this fault in its KV, and checks every reply. */
export async function runLoad(
  fault: Fault,
  probes: ReturnType<typeof withAnswers>,
  { requests, concurrency, seconds }: Load,
) {
  const tally = { sent: 0, hits: 0, misses: 0, serverErrors: 0, kvFailures: 0 };
  const [wrong, times]: [string[], number[]] = [[], []];
  const onLog = (line: string) => {
    if (/"kv-(read-failed|write-failed|stalled|corrupt)"/.test(line)) tally.kvFailures++;
  };
  const server = await startServer({ worker: faultyWorker(fault), onLog });
  const client = clientOf(server.origin, concurrency);
  const random = seededRandom(requests);
  const deadline = Date.now() + 1000 * seconds;

  async function keepAsking() {
    while (tally.sent < requests && Date.now() < deadline) {
      tally.sent++;
      // As in real traffic, a few addresses get most of the requests.
      const probe = probes[Math.floor(probes.length * random() ** 4)];
      const start = performance.now();
      const { status, cache, body } = await client.send(API + probe.path, probe.body);
      times.push(performance.now() - start);
      if (cache) tally[cache === "HIT" ? "hits" : "misses"]++;
      if (status >= 500) tally.serverErrors++;
      else if (digest(status, status === 200 ? body : JSON.parse(body.toString()).detail) !== probe.answer)
        wrong.push(probe.path);
    }
  }

  try {
    await Promise.all(Array.from({ length: concurrency }, keepAsking));
    return { ...tally, wrong, times, resent: client.resent() };
  } finally {
    client.close();
    await server.stop();
  }
}
