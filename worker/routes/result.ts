// Answers with a result in one of its formats, which share one computation and one charge.
import type { Format } from "../../shared/api/format.ts";
import { cached } from "../cache/index.ts";
import { sharedResult } from "../cache/results.ts";
import type { RequestContext } from "../env.ts";

interface Computation<Result> {
  /** As for `cached`. Equal scenarios share an id but not a query, so a scenario's key also has its preset. */
  key: string;
  /** The result's API path and canonical query, which all its formats share. */
  address: string;
  /** Without its extension. */
  fileName?: string;
  cost?(): number;
  prepare?(): Promise<unknown>;
  make(): Result;
  /** Whether `make` leaves out fields that were not chosen. */
  partial?: boolean;
}

export function answerWith<Result extends object>(
  c: RequestContext,
  format: Format<Result>,
  { key, address, fileName, cost, prepare, make, partial }: Computation<Result>,
) {
  const shared = sharedResult(address, `${key}.${format.extension}`);
  return cached(c, {
    key: `${key}.${format.extension}${format.variant}`,
    type: format.type,
    cost: () => (shared.isPaidFor() ? 0 : (cost?.() ?? 1)),
    fileName: fileName && `${fileName}.${format.extension}`,
    async prepare() {
      await prepare?.();
      return () => format.write(shared.get(make, !partial));
    },
  });
}
