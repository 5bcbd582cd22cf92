// Results that take too long to compute in a build. The data compiler computes them.
export { default as CALIBRATION } from "./compiled/calibration.json";
export { default as EVIDENCE } from "./compiled/evidence.json";
