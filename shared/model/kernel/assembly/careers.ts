// The two passes of ../../careers.ts, over the chances that `run` stored from `path` on. If there are more `steps` than
// were `stored`, the last one is repeated. `stride` is the bytes in one vector.
import { CHANCES, FINDING, INPUT, LOSING, PER_REACH, SUCCESS } from "../layout";
import { multiply, multiplyTransposed, pairProduct, singleProduct } from "./network";

function stepAt(path: usize, stride: usize, stored: i32, t: i32): usize {
  return path + <usize>(min(t, stored - 1) * CHANCES) * stride;
}

/**
 * `working` and `seeking` must start at 0. Each holds two numbers for each occupation, one in each lane: the pay, and the
 * steps out of work, that lie ahead of a person there.
 */
export function passBackward(
  path: usize,
  stride: usize,
  stored: i32,
  steps: i32,
  pay: usize,
  working: usize,
  seeking: usize,
): void {
  for (let t = steps - 1; t >= 0; t--) {
    const step = stepAt(path, stride, stored, t);
    for (let i: usize = 0; i < stride; i += 8) {
      const inWork = f64x2.add(v128.load(working + (i << 1)), v128.load64_zero(pay + i));
      v128.store(working + (i << 1), inWork);
      v128.store(i << 1, f64x2.mul(inWork, v128.load64_splat(step + <usize>SUCCESS * stride + i)), INPUT);
    }
    multiply();
    for (let i: usize = 0; i < stride; i += 8) {
      const inWork = v128.load(working + (i << 1));
      const outOfWork = f64x2.add(v128.load(seeking + (i << 1)), f64x2(0, 1));
      const lost = f64x2.mul(v128.load64_splat(step + <usize>LOSING * stride + i), f64x2.sub(outOfWork, inWork));
      const hired = f64x2.mul(
        v128.load(pairProduct + (i << 1)),
        v128.load64_splat(step + <usize>PER_REACH * stride + i),
      );
      const left = f64x2.mul(outOfWork, v128.load64_splat(step + <usize>FINDING * stride + i));
      v128.store(working + (i << 1), f64x2.add(inWork, lost));
      v128.store(seeking + (i << 1), f64x2.add(f64x2.sub(outOfWork, left), hired));
    }
  }
}

/** Moves the people in `working` and `seeking`, which hold one number for each occupation, to the end of the run. */
export function passForward(path: usize, stride: usize, stored: i32, steps: i32, working: usize, seeking: usize): void {
  for (let t = 0; t < steps; t++) {
    const step = stepAt(path, stride, stored, t);
    for (let i: usize = 0; i < stride; i += 16)
      v128.store(i, f64x2.mul(v128.load(seeking + i), v128.load(step + <usize>PER_REACH * stride + i)), INPUT);
    multiplyTransposed();
    for (let i: usize = 0; i < stride; i += 16) {
      const inWork = v128.load(working + i);
      const outOfWork = v128.load(seeking + i);
      const lost = f64x2.mul(inWork, v128.load(step + <usize>LOSING * stride + i));
      const hired = f64x2.mul(v128.load(singleProduct + i), v128.load(step + <usize>SUCCESS * stride + i));
      const left = f64x2.mul(outOfWork, v128.load(step + <usize>FINDING * stride + i));
      v128.store(working + i, f64x2.add(f64x2.sub(inWork, lost), hired));
      v128.store(seeking + i, f64x2.add(f64x2.sub(outOfWork, left), lost));
    }
  }
}
