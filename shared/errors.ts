import { firstFew } from "./format.ts";

const STATUSES = { invalid: 400, "not-found": 404, "too-large": 413 } as const;

type Kind = keyof typeof STATUSES;
type Details = Partial<Pick<InputError, "kind" | "parameter" | "options" | "remedy">>;

/** An error in the caller's input. The message must suit users of the API, the library and the command line alike. */
export class InputError extends Error {
  override name = "InputError";
  readonly kind: Kind;
  /** The HTTP status for `kind`. */
  readonly status: (typeof STATUSES)[Kind];
  /** The parameter at fault, or the one that would settle the matter. */
  readonly parameter?: string;
  /** Values of that parameter to choose from. */
  readonly options?: string[];
  /** A tool that would help. The API and the command line each say where theirs is. */
  readonly remedy?: "search" | "new-token";

  constructor(message: string, { kind = "invalid", parameter, options, remedy }: Details = {}) {
    super(message);
    this.kind = kind;
    this.status = STATUSES[kind];
    this.parameter = parameter;
    this.options = options && [...options];
    this.remedy = remedy;
  }
}

/** A user's text, cut short and in quotes, for a message. */
export function quote(text: string): string {
  const characters = [...text.slice(0, 200).replace(/[\p{Cc}\p{Cs}]/gu, " ")];
  return `"${characters.slice(0, 60).join("")}${characters.length > 60 ? "…" : ""}"`;
}

const typeName = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);

/** Whether a value is a plain object: not an array, a Map, a Date or the like. */
export const isRecord = (value: unknown): value is Record<string, unknown> => typeName(value) === "Object";

/** Describes any value for an error message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value !== "function" && (typeof value !== "object" || value === null)) return String(value);
  return `${/^[AEIO]/.test(typeName(value)) ? "an" : "a"} ${typeName(value)}`;
}

/** The error for an argument of the wrong type. `wanted` completes "It must be …". */
export const mistyped = (parameter: string, wanted: string, value: unknown) =>
  new InputError(`${parameter} must be ${wanted}; got ${describe(value)}.`, { parameter });

/** The first few different names, each in quotes. */
export const quoteFew = (names: Iterable<string>) => firstFew([...new Set(names)].map(quote));

/** The most values that an error offers as `options`. */
export const MOST_OPTIONS = 200;
