import { InputError, isRecord, mistyped, quote } from "../../errors.ts";
import { decimal } from "../../format.ts";
import { slugify } from "../slug.ts";
import { fieldsAt, type Locate } from "./input.ts";
import { isPercentage, PERCENTAGE } from "./settings.ts";

const MOST_OCCUPATIONS = 5000;
/** Moves between groups are held in a dense table, whose size is the square of the number of groups. */
const MOST_GROUPS = 500;
const [MOST_JOBS, MOST_PAY] = [1e12, 1e15];
const FIELDS = ["code", "title", "jobs", "unemployment_rate", "group", "pay", "scores"];

function readOccupation(where: string, given: unknown) {
  const fields = fieldsAt(where, "occupations", given, FIELDS);
  const scores = fields.record.scores ?? {};
  if (!isRecord(scores)) throw fields.wrong("scores", "an object of levels by name");
  const levels = Object.entries(scores).flatMap(([name, level]): [string, number][] => {
    if (level == null) return [];
    if (typeof level === "number" && level >= 0 && level <= 1) return [[name, level]];
    throw fields.wrong(`the score ${quote(name)}`, "a level from 0 to 1", level);
  });
  return {
    code: fields.text("code"),
    title: fields.text("title"),
    group: fields.text("group", ""),
    jobs: fields.number("jobs", "a number above 0", (jobs) => jobs > 0 && jobs <= MOST_JOBS),
    rate: fields.number("unemployment_rate", PERCENTAGE, isPercentage),
    pay:
      fields.record.pay == null
        ? undefined
        : fields.number("pay", "a number above 0", (pay) => pay > 0 && pay <= MOST_PAY),
    scores: new Map(levels),
  };
}

export type Checked = ReturnType<typeof readOccupation>;

export function readOccupations(given: unknown, locate: Locate): Checked[] {
  if (!Array.isArray(given)) throw mistyped("occupations", "an array", given);
  const refuse = (message: string) => new InputError(message, { parameter: "occupations" });
  if (given.length < 2 || given.length > MOST_OCCUPATIONS)
    throw refuse(`An economy needs from 2 to ${decimal(MOST_OCCUPATIONS)} occupations; got ${decimal(given.length)}.`);
  const seen = new Map<string, number>();
  const occupations = Array.from(given, (item, i) => {
    const occupation = readOccupation(locate("occupations", i), item);
    const earlier = seen.get(occupation.code);
    if (earlier !== undefined)
      throw refuse(
        `${locate("occupations", i)}: the code ${quote(occupation.code)} is a duplicate of ${locate("occupations", earlier)}.`,
      );
    seen.set(occupation.code, i);
    return occupation;
  });
  if (occupations.some(({ pay }) => pay) && occupations.some(({ scores }) => scores.has("pay")))
    throw refuse('A score cannot be named "pay" where occupations have pay. Rename the score.');
  const { size } = new Set(occupations.map(({ group }) => group));
  if (size > MOST_GROUPS)
    throw refuse(`There are ${decimal(size)} groups; the limit is ${MOST_GROUPS}. Use broader ones, or none.`);
  return occupations;
}

/** Makes a slug from each title, in any script. A duplicate gets a number appended. */
export function uniqueSlugs(occupations: Checked[]): string[] {
  const taken = new Set<string>();
  return occupations.map(({ title }, i) => {
    let slug = slugify(title);
    while (!slug || taken.has(slug)) slug += `${slug && "-"}${i + 1}`;
    taken.add(slug);
    return slug;
  });
}
