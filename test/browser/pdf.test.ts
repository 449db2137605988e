import { parse } from "csv-parse/sync";
import { expect, onTestFinished, test } from "vitest";
import { everyLayout, layouts, read, tableOf } from "../importer/tables.js";
import { launchChromium } from "./chromium.js";

const STYLE = `<style>
  body { font: 6pt sans-serif } table { border-collapse: collapse; table-layout: fixed; width: 130mm }
  td { border: 0.5px solid; overflow-wrap: anywhere; width: 12mm } td:nth-child(3) { width: 24mm }
</style>`;
/** Few enough to stay within the limit on pages. */
const TABLES_IN_FILE = 150;

function printed(layout) {
  const [title, heading, ...rows] = parse(tableOf(layout).join("\n"), { relax_column_count: true });
  const row = (cells) => `<tr>${cells.map((cell) => `<td>${cell}`).join("")}`;
  return `<p style="break-after: avoid">${title.join(" ")}</p><table><thead>${row(heading)}<tbody>${rows.map(row).join("")}</table>`;
}

/** A line may be broken anywhere, so the spaces in a name cannot be told. Binding ignores them too. */
const outline = ({ title, items }) => [title.code, ...JSON.stringify(items).replaceAll(" ", "").split("{")];

test("every built-in table survives the trip through a PDF", { timeout: 300_000 }, async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const all = everyLayout(layouts);
  for (let start = 0; start < all.length; start += TABLES_IN_FILE) {
    const some = all.slice(start, start + TABLES_IN_FILE);
    await page.setContent(`<html lang="ja">${STYLE}${some.map(printed).join("")}`);
    const { tables } = await read(await page.pdf({ format: "A4" }), { name: "tables.pdf" });
    expect(tables.map(outline)).toEqual(
      (await read(some.flatMap(tableOf), { name: "tables.csv" })).tables.map(outline),
    );
  }
});
