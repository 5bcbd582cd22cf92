export interface Target {
  name: string;
  /** The files and folders that it writes. They are deleted before it is built. */
  outputs: string[];
  /** Whatever it depends on that is not a file. */
  setting?: string;
  /** Returns the files and folders that it read. */
  build(earlier: Earlier): Promise<string[]>;
}

/** Waits for the earlier targets that write to, or under, a path. Says whether there are any. */
export type Earlier = (path: string) => Promise<boolean>;

/** The build's own records and scratch files. */
export const CACHE = ".cache";
