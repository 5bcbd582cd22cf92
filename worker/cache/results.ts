// Readers fetch one result in several formats. So an isolate keeps its latest results, and the first request for each
// other format of one does not count against the rate limit.
import { LRUCache } from "lru-cache";

const results = new LRUCache<string, object>({ max: 8 });
/** For each result computed lately, the formats that have been made of it. */
const formatsMade = new LRUCache<string, Set<string>>({ max: 500 });

export const forgetResults = () => results.clear();

/** `address` names the result, by its API path and canonical query. */
export function sharedResult(address: string, format: string) {
  return {
    isPaidFor: () => formatsMade.get(address)?.has(format) === false,
    /** A result that is not `whole` lacks some fields, so it is not kept. */
    get<Result extends object>(make: () => Result, whole = true): Result {
      const result = (results.get(address) as Result | undefined) ?? make();
      if (whole) results.set(address, result);
      formatsMade.set(address, (formatsMade.get(address) ?? new Set<string>()).add(format));
      return result;
    },
  };
}
