import { hash } from "../hash.ts";
import { type Cited, citedBasis, citedVersions } from "./citation.ts";

const LATEX_COMMANDS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "{": "\\textbraceleft{}",
  "}": "\\textbraceright{}",
};

const escapeLatex = (text: string) => text.replace(/[&%$#_{}\\~^]/g, (mark) => LATEX_COMMANDS[mark] ?? `\\${mark}`);

/**
 * A chart is computed when it is asked for, so its year is that of `accessed`. The key ends in a digest of what is
 * cited, so that two charts, scenarios or versions can share a bibliography.
 */
export function bibtex(cited: Required<Cited>, accessed: Date): string {
  const year = accessed.getFullYear();
  const monthAndDay = [accessed.getMonth() + 1, accessed.getDate()].map((part) => String(part).padStart(2, "0"));
  const digest = hash([cited.title, cited.url, citedVersions(cited)].join("\n")).slice(0, 8);
  return `@misc{jobflow${year}-${digest},
  author = {{Jobflow}},
  title = {{${escapeLatex(cited.title)}}},
  year = {${year}},
  note = {${citedVersions(cited)}. ${citedBasis(cited)}},
  url = {${cited.url}},
  urldate = {${[year, ...monthAndDay].join("-")}}
}`;
}
