import { once } from "node:events";
import { createServer } from "node:net";
import { InputError } from "../../shared/errors.ts";

/** A failure to listen, from Node or from workerd, in words that say what to do. Any other error is left as it is. */
export function portError(port: number, error: Error): Error {
  const advice = "Choose another with --port or PORT.";
  if (/already in use/i.test(error.message)) return new InputError(`Port ${port} is in use. ${advice}`);
  if (/permission denied/i.test(error.message)) return new InputError(`You may not listen on port ${port}. ${advice}`);
  return error;
}

/** Tries the port before workerd does, since workerd prints its own stack when it cannot have one. */
export async function checkPort(port: number) {
  const probe = createServer().listen(port, "127.0.0.1");
  await once(probe, "listening").catch((error: Error) => {
    throw portError(port, error);
  });
  await once(probe.close(), "close");
}
