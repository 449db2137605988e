import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { parse } from "yaml";
import { Centre } from "../../src/centre/centre.js";
import { cargoPages } from "../../src/console/cargo/pages.js";
import { cargoPath } from "../../src/console/paths.js";
import { ahr, amr, atd } from "../support/messages/advance-filing.js";
import { FIXTURES, playScenario } from "../support/scenario.js";
import { TestCentre } from "../support/test-centre.js";

test.each([
  "advance-filing/combine",
  "air/two-examinations",
  "discharge/temporary-landing",
  "export/short-and-merged",
  "export/vanning-changed",
  "gates/export-container",
  "house-cargo/wrong-master",
  "manifest/corrections",
])("after each message of %s, all that it touched has a page that leads back to it", async (path) => {
  const pages = [];
  const { receive } = Centre.prototype;
  const spy = vi.spyOn(Centre.prototype, "receive").mockImplementation(function (...parts) {
    const exchange = receive.apply(this, parts);
    const [routes, { id }] = [cargoPages({ centre: this }), exchange.entry];
    // A route reads the store before it returns, so each page is of this moment.
    for (const { number } of this.store.journalReferences.ofEntry(id, 20)) {
      pages.push({ id, number, response: routes.request(cargoPath(number)) });
    }
    return exchange;
  });
  onTestFinished(() => spy.mockRestore());
  playScenario(`scenarios/${path}`);

  for (const { id, number, response } of pages) {
    const text = await (await response).text();
    expect(text, number).toContain(`href="/journal/${id}"`);
    expect(text, number).not.toMatch(/undefined|\[object|>false</);
  }
});

test.each([
  ["Y", "+0900"],
  ["", "Not reported"],
])(
  "a house of another voyage, with %j for following its master, shows the departure %s",
  async (followsMaster, shown) => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M" }));
    centre.accepts("1ANVO", "AHR", ahr({ voyage: "OTHER", followsMaster }));
    centre.accepts("1ACAR", "ATD", atd());
    const text = await (await cargoPages(centre).request(cargoPath("DEMH0001"))).text();
    expect(/<dt>Departure<\/dt><dd>(.*?)<\/dd>/.exec(text)?.[1]).toContain(shown);
  },
);

test("export cargo and its container show the vessel that they are loaded on, until that is cancelled", async () => {
  const centre = new TestCentre();
  const folder = join(FIXTURES, "scenarios/gates/export-container");
  for (const name of readdirSync(folder).filter((name) => /^0[1-6]-/.test(name))) {
    const { header, items } = parse(readFileSync(join(folder, name), "utf8"));
    centre.accepts(header.user, header.procedure, items);
  }
  const read = async (number) => (await cargoPages(centre).request(cargoPath(number))).text();
  const pages = () => Promise.all(["EXP0001", "DEMU0000016"].map(read));
  for (const page of await pages()) expect(page).toMatch(/Loaded on DEMO1.*<dt>Voyage<\/dt><dd>002W/s);

  const [, loadingListNumber] = /<dt>Loading list<\/dt><dd>(\w+)/.exec(await read("EXP0001"));
  centre.accepts("1ACYD", "CLD", { loadingListNumber });
  for (const page of await pages()) expect(page).not.toMatch(/Loaded on|Loading list/);
});
