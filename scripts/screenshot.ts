// Takes the READMEs' pictures: a refused message in the console, in each language.

import { SampleCentre, sample } from "../bench/samples.js";
import { packagePath } from "../src/files/package-path.js";
import { IN_MEMORY } from "../src/store/database/database.js";
import { launchChromium } from "../test/browser/chromium.js";

const PICTURES = { en: "docs/console.png", ja: "docs/ja/console.png" };

const samples = new SampleCentre(IN_MEMORY);
samples.centre.receiveAll(sample("05-mfr")({ dischargePort: "KRPUS" }), "manifest.txt", "spool");
const served = await samples.serveConsole();

const browser = await launchChromium();
for (const [locale, file] of Object.entries(PICTURES)) {
  const page = await browser.newPage({ locale, viewport: { width: 1120, height: 640 } });
  await page.goto(`${served.url}/journal/1`);
  await page.screenshot({ path: packagePath(file) });
}
await browser.close();
await served.close();
