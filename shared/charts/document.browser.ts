export const { document } = globalThis;
