// Prints test/data/pdf/table.html with two independent producers. It needs `chromium` and `soffice` on PATH.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { packagePath } from "../src/files/package-path.js";
import { removeTree } from "../src/files/trees.js";

const folder = packagePath("test/data/pdf");
const source = join(folder, "table.html");

const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage();
await page.goto(pathToFileURL(source).href);
await page.pdf({ path: join(folder, "chromium.pdf"), preferCSSPageSize: true });
await browser.close();

const scratch = mkdtempSync(join(tmpdir(), "naccs-pdf-"));
const profile = `-env:UserInstallation=${pathToFileURL(scratch).href}`;
const asWriter = "--infilter=HTML (StarWriter)";
execFileSync("soffice", [profile, "--headless", asWriter, "--convert-to", "pdf", "--outdir", scratch, source]);
copyFileSync(join(scratch, "table.pdf"), join(folder, "libreoffice.pdf"));
removeTree(scratch);
