// Records what a release answers: `npx tsx test/release/record.ts <its built checkout> <its server's origin>`.
import { writeFileSync } from "node:fs";
import { outline, probesOf } from "./probes.ts";

const [folder, origin] = process.argv.slice(2);
const lines = [];
for (const [name, probe] of Object.entries(probesOf(folder, () => origin)))
  lines.push(`${JSON.stringify(name)}:${JSON.stringify(outline(await probe()))}`);
writeFileSync("test/fixtures/release-534e44f.json", `{\n${lines.join(",\n")}\n}\n`);
