import { expect, test } from "vitest";
import record from "../fixtures/release-2747f16.json";
import { useServer } from "../support/server.ts";
import { digest, probesOf } from "./probes.ts";
import { promised } from "./promised.ts";

const server = useServer();
const probes = probesOf(process.cwd(), () => server.origin);

/** A CSV's columns are read by name, so their order is free. */
const columnsByName = (answer) => ({
  answer: answer?.header
    ? { ...answer, header: Object.fromEntries(Object.values(answer.header).map(({ name }) => [name, true])) }
    : answer,
});

// A failure here is a broken promise. Mend the code, not the record.
test.each(Object.keys(record))(
  "%s gives every field that was released, and the numbers that were promised",
  async (name) => {
    expect(columnsByName(digest(await probes[name](), record[name]))).toMatchObject(
      promised(name, columnsByName(record[name])),
    );
  },
);
