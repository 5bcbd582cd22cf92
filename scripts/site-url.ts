import { LOCAL_URL } from "../shared/origin.ts";

/** The origin in canonical links, previews, citations and the sitemap. */
export function siteUrl(): string {
  const given = process.env.SITE_URL || LOCAL_URL;
  const url = URL.parse(given);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  console.error(`SITE_URL must be an origin with no path, such as https://jobflow.example.org; got "${given}".`);
  process.exit(1);
}
