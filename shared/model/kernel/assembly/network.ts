// The products of A and of Aᵀ with the vector at `INPUT`.
import { multiplyPairs, multiplySingles } from "./multiply";
import { multiplyBatchPairs, multiplyBatchSingles } from "./multiply-batch";

let matrices: usize = 0;
let wide: bool = false;
let batched: bool = false;
/** Where the products of Aᵀ and of A land. */
export let singleProduct: usize = 0;
export let pairProduct: usize = 0;

export function setNetwork(
  matricesAt: usize,
  isWide: bool,
  isBatched: bool,
  singleProductAt: usize,
  pairProductAt: usize,
): void {
  matrices = matricesAt;
  wide = isWide;
  batched = isBatched;
  singleProduct = singleProductAt;
  pairProduct = pairProductAt;
}

// Each product is three matrices in turn: totals by group, flows between groups, then the occupations' rows.
export function multiplyTransposed(): void {
  for (let matrix = matrices; matrix < matrices + 48; matrix += 16) {
    if (batched && wide) multiplyBatchSingles<u32>(matrix);
    else if (batched) multiplyBatchSingles<u16>(matrix);
    else if (wide) multiplySingles<u32>(matrix);
    else multiplySingles<u16>(matrix);
  }
}

export function multiply(): void {
  for (let matrix = matrices + 48; matrix < matrices + 96; matrix += 16) {
    if (batched && wide) multiplyBatchPairs<u32>(matrix);
    else if (batched) multiplyBatchPairs<u16>(matrix);
    else if (wide) multiplyPairs<u32>(matrix);
    else multiplyPairs<u16>(matrix);
  }
}
