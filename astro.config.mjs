import { defineConfig } from "astro/config";
import { siteUrl } from "./scripts/site-url.ts";

/** The bundle that renders the pages is run once and thrown away, so shrinking it is wasted time. */
const unshakenRenderer = {
  name: "unshaken-renderer",
  config: ({ build }) => (build?.ssr ? { build: { rollupOptions: { treeshake: false } } } : undefined),
};

export default defineConfig({
  site: siteUrl(),
  srcDir: "site",
  publicDir: "site/public",
  outDir: "dist/site",
  trailingSlash: "always",
  vite: {
    define: { SITE_URL: JSON.stringify(siteUrl()) },
    // The Content-Security-Policy allows no inline script.
    build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 2000, reportCompressedSize: false },
    // As text, data costs the bundler next to nothing.
    json: { stringify: true, namedExports: false },
    plugins: [unshakenRenderer],
    worker: { format: "es" },
  },
});
