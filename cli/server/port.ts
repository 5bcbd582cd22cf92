import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { InputError } from "../../shared/errors.ts";

/**
 * Turns a failure to listen, from Node or workerd, into an error that says what to do. Other errors are returned
 * unchanged.
 */
export function portError(port: number, error: Error): Error {
  const advice = "Choose another with --port or PORT.";
  if (/already in use/i.test(error.message)) return new InputError(`Port ${port} is in use. ${advice}`);
  if (/permission denied/i.test(error.message)) return new InputError(`You may not listen on port ${port}. ${advice}`);
  return error;
}

/** The port, or a free one for 0. Checks it before workerd does, which prints a stack trace when it cannot listen. */
export async function freePort(port: number): Promise<number> {
  const probe = createServer().listen(port, "127.0.0.1");
  await once(probe, "listening").catch((error: Error) => {
    throw portError(port, error);
  });
  const { port: found } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return found;
}
