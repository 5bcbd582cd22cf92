// Answers with a result in one of its formats, which share one computation and one charge.
import type { ResultName } from "../../shared/api/choose-fields.ts";
import { type Asked, type Csv, readFormat } from "../../shared/api/format.ts";
import { downloadName } from "../../shared/charts/file-name.ts";
import { API } from "../../shared/routing/paths.ts";
import { withQuery } from "../../shared/scenario/fields.ts";
import { cached } from "../cache/index.ts";
import { sharedResult } from "../cache/results.ts";
import { type RequestContext, requestQuery } from "../env.ts";

interface Computation<Result> {
  /** As for `cached`. Equal scenarios share an id but not a query, so a scenario's key also has its preset. */
  key: string;
  /** Its API path, if that is not its name. */
  path?: string;
  /** Its canonical query. */
  query: string;
  /** What a download of it is named after. */
  file?: string;
  cost?(): number;
  make(): Result;
  /** Whether `make` leaves out fields that were not chosen. */
  partial?: boolean;
}

/** `plan` checks the parameters, and computes nothing. */
export function resultRoute<Result extends object>(
  name: ResultName,
  plan: (asked: Asked, c: RequestContext) => Computation<Result> | Promise<Computation<Result>>,
  csv?: Csv<NoInfer<Result>>,
) {
  return async (c: RequestContext) => {
    const format = await readFormat(requestQuery(c), name, csv);
    const { key, path = name, query, file, cost, make, partial } = await plan(format, c);
    const shared = sharedResult(withQuery(`${API}/${path}`, query), `${key}.${format.extension}`);
    return cached(c, {
      key: `${key}.${format.extension}${format.variant}`,
      type: format.type,
      cost: () => (shared.isPaidFor() ? 0 : (cost?.() ?? 1)),
      fileName: file && `${downloadName(file, query)}.${format.extension}`,
      prepare: async () => () => format.write(shared.get(make, !partial)),
    });
  };
}
