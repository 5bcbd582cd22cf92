// Records what a release answers, as test/fixtures/release-<name>.json. Name the new record in release.test.ts.
import { writeFileSync } from "node:fs";
import { digest, probesOf } from "./probes.ts";

const [release, folder, origin] = process.argv.slice(2);
if (!origin) {
  console.error(
    "Usage: npx tsx test/release/record.ts <the release's name> <its built checkout> <its server's origin>",
  );
  process.exit(1);
}

const lines = [];
for (const [name, probe] of Object.entries(probesOf(folder, () => origin)))
  lines.push(`${JSON.stringify(name)}:${JSON.stringify(digest(await probe()))}`);
writeFileSync(`test/fixtures/release-${release}.json`, `{\n${lines.join(",\n")}\n}\n`);
