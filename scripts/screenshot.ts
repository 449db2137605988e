// Takes the README's picture: a refused message in the console.

import { packagePath } from "../src/files/package-path.js";
import { IN_MEMORY } from "../src/store/database/database.js";
import { launchChromium } from "../test/browser/chromium.js";
import { manifest, serveSampleConsole } from "./sample-console.js";

const served = await serveSampleConsole(IN_MEMORY);
served.send(manifest({ dischargePort: "KRPUS" }));

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1040, height: 634 } });
await page.goto(`${served.url}/journal/1`);
await page.screenshot({ path: packagePath("docs/console.png") });
await browser.close();
await served.close();
