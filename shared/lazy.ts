/** Wraps `make` so that it runs on the first call only. Later calls get the same value. */
export function lazy<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

type Cache<Key, Value> = { get(key: Key): Value | undefined; set(key: Key, value: NoInfer<Value>): unknown };

/** What `cache` holds under `key`. If it holds nothing, `make` is called and its result is stored. */
export function remembered<Key, Value>(cache: Cache<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}
