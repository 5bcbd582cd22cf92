declare const SITE_URL: string | undefined;

export const DEFAULT_PORT = 8787;
export const LOCAL_URL = `http://127.0.0.1:${DEFAULT_PORT}`;

/** Where the site is published, which the build sets. Citations link there. */
export const ORIGIN = typeof SITE_URL === "string" ? SITE_URL : LOCAL_URL;
