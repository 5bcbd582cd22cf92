// Excel workbooks (.xlsx).
import { InputError } from "../../errors.ts";
import { printable } from "../../format.ts";
import { unreadable } from "../decode.ts";
import { checkParts } from "../limits.ts";
import type { Sheet } from "../table.ts";
import { type Archive, type Attributes, openArchive } from "./archive.ts";
import { readFormats } from "./formats.ts";
import { readSheet, type Shared } from "./sheet.ts";
import { readSharedStrings } from "./strings.ts";

/** The elements with one of these names in the part at `path`, with their attributes. */
function elements(archive: Archive, path: string, ...names: string[]) {
  const found: { name: string; attributes: Attributes }[] = [];
  archive.read(path, {
    open(name, attributes) {
      if (names.includes(name)) checkParts(found.push({ name, attributes: attributes() }));
    },
  });
  return found;
}

/** The parts that the part at `path` links to. Pass "" for the archive's root. */
function linksFrom(archive: Archive, path: string) {
  const folder = path.replace(/[^/]*$/, "");
  return elements(archive, `${folder}_rels/${path.slice(folder.length)}.rels`, "Relationship").map(
    ({ attributes: { Id, Type = "", Target = "" } }) => ({
      id: Id,
      kind: Type.slice(Type.lastIndexOf("/") + 1),
      path: Target.startsWith("/") ? Target.slice(1) : folder + Target,
    }),
  );
}

/** The worksheets, in the order of their tabs. None is unpacked until it is read. */
export function openWorkbook(bytes: Uint8Array, checkCells: Shared["checkCells"]): Sheet[] {
  const archive = openArchive(bytes);
  const root = archive.has("_rels/.rels") ? linksFrom(archive, "") : [];
  const main = root.find(({ kind }) => kind === "officeDocument")?.path ?? "xl/workbook.xml";
  if (!main.endsWith(".xml") || !archive.has(main)) throw unreadable();
  const links = linksFrom(archive, main);
  const listed = elements(archive, main, "sheet", "workbookPr");
  const [strings, styles] = ["sharedStrings", "styles"].map(
    (wanted) => links.find(({ kind, path }) => kind === wanted && archive.has(path))?.path,
  );
  const from1904 = listed.some(({ attributes: { date1904 } }) => date1904 === "1" || date1904 === "true");
  const shared: Shared = {
    strings: strings ? readSharedStrings(archive, strings) : [],
    formats: styles ? readFormats(archive, styles) : [],
    epoch: from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
    size: { cells: 0, text: 0 },
    checkCells,
  };

  const sheets = listed.flatMap(({ attributes: { id, name = "", state = "visible" } }): Sheet[] => {
    const link = links.find((each) => each.id === id && each.kind === "worksheet");
    const hidden = state !== "visible";
    return link
      ? [{ name: printable(name.slice(0, 100)), hidden, read: () => readSheet(archive, link.path, shared) }]
      : [];
  });
  if (sheets.length === 0)
    throw new InputError("The file has no worksheet. Put the table on one, in an .xlsx workbook.");
  return sheets;
}
