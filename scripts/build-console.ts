// Bundles each page's script with the words that it needs, and joins the stylesheets in the order of their names.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { ASSET_FOLDER } from "../src/console/assets.js";
import { packagePath } from "../src/files/package-path.js";

const pages = packagePath("src/console/client/pages");
buildSync({
  entryPoints: readdirSync(pages).map((name) => join(pages, name)),
  outdir: ASSET_FOLDER,
  bundle: true,
  format: "esm",
  charset: "utf8",
  logLevel: "warning",
});

const folder = packagePath("src/console/styles");
const names = readdirSync(folder).filter((name) => name.endsWith(".css"));
const sheets = names.sort().map((name) => readFileSync(join(folder, name), "utf8"));
writeFileSync(join(ASSET_FOLDER, "console.css"), sheets.join("\n"));
copyFileSync(join(folder, "icon.svg"), join(ASSET_FOLDER, "icon.svg"));
