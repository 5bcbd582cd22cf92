import { afterAll, beforeAll } from "vitest";
import { startServer } from "../../cli/server/index.ts";
import { apiOptions, workerOptions } from "../../cli/server/options.ts";

export const withSite = () => workerOptions({ rateLimit: 1e9 });

/** The real bundle in workerd, for the tests of one file or block. */
export function useServer(worker = () => apiOptions()) {
  const server = {
    logs: [],
    api: (path, init) => fetch(`${server.origin}/api/v1${path}`, init),
    json: async (path, init) => (await server.api(path, init)).json(),
    events: (name) => server.logs.filter((line) => line.includes(`"event":"${name}"`)).map((line) => JSON.parse(line)),
    async restart() {
      await server.stop();
      await start();
    },
  };
  async function start() {
    Object.assign(server, await startServer({ worker: worker(), onLog: (line) => server.logs.push(line) }));
  }
  beforeAll(start);
  afterAll(() => server.stop());
  return server;
}
