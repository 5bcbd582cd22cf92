import type { TitleSet } from "../types.ts";
import titles from "./compiled/titles.json";

/** Each occupation's everyday titles. They are large: the build indexes them, and nothing that ships loads them. */
export const TITLES = titles as unknown as TitleSet[][];
