/** A copy with only these fields, in this order. */
export function pick<T, Name extends keyof T>(object: T, ...names: Name[]) {
  const picked = {} as Pick<T, Name>;
  for (const name of names) picked[name] = object[name];
  return picked;
}
