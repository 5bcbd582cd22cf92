import { afterAll, beforeAll, inject } from "vitest";
import { startServer } from "../../cli/server/index.ts";
import { apiOptions } from "../../cli/server/options.ts";

function withApi(server) {
  server.api = (path, init) => fetch(`${server.origin}/api/v2${path}`, init);
  server.json = async (path, init) => (await server.api(path, init)).json();
  return server;
}

/** The site and its API, for the tests in test/site/. */
export const siteServer = () => withApi({ origin: inject("siteOrigin") });

/** The real bundle in workerd, for the tests of one file or block. */
export function useServer(worker = () => apiOptions()) {
  const server = withApi({
    logs: [],
    events: (name) => server.logs.filter((line) => line.includes(`"event":"${name}"`)).map((line) => JSON.parse(line)),
    async restart() {
      await server.stop();
      await start();
    },
  });
  async function start() {
    Object.assign(server, await startServer({ worker: worker(), onLog: (line) => server.logs.push(line) }));
  }
  beforeAll(start);
  afterAll(() => server.stop());
  return server;
}
