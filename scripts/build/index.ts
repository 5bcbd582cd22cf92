// Brings generated/ and dist/ up to date. Given "generated", it leaves dist/ alone. Only a package needs the
// declarations, so they are built only given "package".
import { rmSync } from "node:fs";
import { normalize } from "node:path";
import { bundle } from "./bundle.ts";
import { filesIn } from "./fingerprint.ts";
import { GENERATED } from "./generated.ts";
import { make } from "./make.ts";
import { library, types } from "./package.ts";
import { site } from "./site/index.ts";
import { CACHE } from "./target.ts";
import { worker } from "./worker.ts";

const wanted = GENERATED.flatMap(({ outputs }) => outputs.map(normalize));
for (const file of filesIn("generated")) if (!wanted.includes(file)) rmSync(file);

const [goal] = process.argv.slice(2);
const shipped = goal === "package" ? [worker, library, types, site] : [worker, library, site];
const targets = goal === "generated" ? GENERATED : [...GENERATED, ...shipped];
const recipes = await bundle({ entryPoints: ["scripts/build/index.ts"], write: false });
const common = ["package.json", "package-lock.json", "tsconfig.json", ...recipes];
if (!(await make(targets, { stamps: `${CACHE}/stamps`, common, report: console.error }))) process.exitCode = 1;
