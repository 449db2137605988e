// Joins the console's stylesheets into one, in the order of their names, and puts it beside the client scripts.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ASSET_FOLDER } from "../src/console/assets.js";
import { packagePath } from "../src/files/package-path.js";

const folder = packagePath("src/console/styles");
const names = readdirSync(folder).filter((name) => name.endsWith(".css"));
const sheets = names.sort().map((name) => readFileSync(join(folder, name), "utf8"));
writeFileSync(join(ASSET_FOLDER, "console.css"), sheets.join("\n"));
copyFileSync(join(folder, "icon.svg"), join(ASSET_FOLDER, "icon.svg"));
