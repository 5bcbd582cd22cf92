import { expect, test } from "vitest";
import recorded from "../fixtures/release-534e44f.json";
import { useServer } from "../support/server.ts";
import { outline, probesOf } from "./probes.ts";

const server = useServer();
const probes = probesOf(process.cwd(), () => server.origin);

// A failure here is a broken promise. Mend the code, not the record.
test.each(Object.keys(recorded))("%s gives every field that was released, with the same numbers", async (name) => {
  const answer = outline(await probes[name](), "", recorded[name]);
  expect({ answer }).toMatchObject({ answer: recorded[name] });
});
