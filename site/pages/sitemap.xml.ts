import type { APIRoute } from "astro";
import { US_2016, US_2025 } from "../../shared/economy/us/index.ts";
import { JOBS } from "../../shared/economy/us/jobs.ts";
import { jobPath, occupationPath, PAGES, placePath } from "../../shared/routing/paths.ts";

export const GET: APIRoute = ({ site }) => {
  const paths = [
    ...Object.keys(PAGES),
    ...US_2016.occupations.map(({ slug }) => occupationPath(slug)),
    ...JOBS.filter(({ ownPage }) => ownPage).map(({ slug }) => jobPath(slug)),
    ...US_2025.regions.map(({ slug }) => placePath(slug)),
  ];
  const urls = paths.map((path) => `<url><loc>${new URL(path, site)}</loc></url>\n`).join("");
  return new Response(
    `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls}</urlset>\n`,
  );
};
