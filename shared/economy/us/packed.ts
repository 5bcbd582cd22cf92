// Figures by place or industry are stored deflated, in base 64. They are most of the dataset, and a request reads few.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";

export const pack = (value: object) => btoa(strFromU8(deflateSync(strToU8(JSON.stringify(value)), { level: 9 }), true));

export const unpack = <T>(packed: string): T => JSON.parse(strFromU8(inflateSync(strToU8(atob(packed), true))));

/** Gives the item at an index, unpacking each one once. */
export function unpackEach<T>(packed: readonly string[]): (index: number) => T {
  const items: T[] = [];
  return (index) => (items[index] ??= unpack<T>(packed[index]));
}
