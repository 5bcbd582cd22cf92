import { constants } from "node:os";
import { Command } from "commander";
import { DEFAULT_PORT } from "../shared/origin.ts";
import type { Fields } from "../shared/scenario/fields.ts";
import { readGiven } from "../shared/scenario/query.ts";
import { addFlags } from "./flags.ts";
import { freePort, portError } from "./server/port.ts";

const whole = { kind: "number", step: 1, whole: true } as const;

const UNLIMITED = 1e9;

const FIELDS = {
  port: {
    ...whole,
    label: "Port",
    help: "PORT sets it too; 0 picks a free one.",
    min: 0,
    max: 65_535,
    default: DEFAULT_PORT,
  },
  rate_limit: {
    ...whole,
    label: "Rate limit",
    help: "Uncached requests a minute. The default is as good as none; a deployed site allows 120.",
    min: 1,
    max: UNLIMITED,
    default: UNLIMITED,
  },
} as const satisfies Fields;

/** By default, a signal skips the exit handlers that stop workerd and remove the temporary files. */
function exitOnSignals() {
  for (const signal of ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM"] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

export const serveCommand = new Command("serve").description("Serve the site and the API on 127.0.0.1.");
const flags = addFlags(serveCommand, FIELDS, "Options:");

serveCommand.action(async () => {
  const given = readGiven(FIELDS, flags());
  const port = await freePort(given.port ?? readGiven(FIELDS, { port: process.env.PORT || null }).port ?? DEFAULT_PORT);
  exitOnSignals();
  // Miniflare takes a while to load, and no other command needs it.
  const [{ startServer }, { workerOn }] = await Promise.all([
    import("./server/index.ts"),
    import("./server/relocate.ts"),
  ]);
  const worker = workerOn(port, given.rate_limit ?? UNLIMITED);
  const { origin } = await startServer({ port, worker, onLog: console.error }).catch((error: Error) => {
    throw portError(port, error);
  });
  console.log(`Jobflow is at ${origin}/`);
});
