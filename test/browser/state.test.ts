import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { addStub } from "../../src/centre/control/stubs.js";
import { scratchFolder } from "../support/cli.js";
import { TestCentre } from "../support/test-centre.js";
import { openConsole, press } from "./harness.js";

test("the empty console loads the demo, once", async () => {
  const { page, url } = await openConsole();
  await page.goto("/");
  await press(page, "Load the demo");
  expect(await page.locator(".journal tbody tr").last().innerText()).toContain("#1 AMR");
  const again = await fetch(`${url}/console/demo`, { method: "POST" });
  expect([again.status, await again.text()]).toEqual([400, expect.stringContaining("needs an empty centre")]);
});

test("cargo is brought to a stage under the user's own number, and a wrong value is kept for correction", async () => {
  const { page } = await openConsole();
  await page.goto("/controls");
  await page.locator("[name=stage]").selectOption("onTheRoad");
  await page.getByText("Your own numbers").click();
  await page.locator("[name=billNumber]").fill("DEMO7777");
  await page.locator("[name=warehouse]").fill("9NONE");
  await press(page, "Make the cargo");
  expect(await page.getByRole("alert").innerText()).toContain("9NONE");

  await page.locator("[name=warehouse]").fill("");
  await press(page, "Make the cargo");
  expect(await page.locator("#made").innerText()).toMatch(/DEMO7777\s+B\/L\s+On the road/);
  await page.locator("#made tr", { hasText: "Bonded transport" }).getByRole("link").click();
  await page.waitForURL(/cargo/);
  expect(await page.getByRole("region", { name: "Bonded transport" }).innerText()).toMatch(/1ACYD.*→ 1AWHS/);
  expect(await page.getByRole("region", { name: "Cargo" }).innerText()).toContain("DEMO7777");
});

test("a snapshot brings back what a reset removed, and another file changes nothing", async () => {
  const { page, centre } = await openConsole();
  centre.accepts("1ACAR", "TCC");
  centre.setClock("2026-05-01T09:00");
  await page.goto("/controls");
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Download a snapshot").click()]);
  await page.getByText("Reset the centre").click();
  await press(page, "Remove everything");
  expect(await page.locator("body").innerText()).toMatch(/2026-04-01 10:00.*No messages yet/s);

  const other = join(scratchFolder(), "other.txt");
  writeFileSync(other, "TEXT");
  await page.goto("/controls");
  await page.getByLabel("Snapshot file").setInputFiles(other);
  await page.getByRole("button", { name: "Restore" }).click();
  expect(await page.getByRole("alert").innerText()).toContain("snapshot");
  await page.getByLabel("Snapshot file").setInputFiles(await download.path());
  await press(page, "Restore");
  expect(await page.locator("body").innerText()).toMatch(/2026-05-01 09:00.*#1 TCC/s);
});

test("the clock runs on from where it stood, and every page follows it", async () => {
  const { page, centre } = await openConsole();
  await page.clock.install();
  await page.goto("/controls");
  await press(page, "Let it run");
  expect(await page.locator(".reading").innerText()).toMatch(/2026-04-01 10:00 JST\s+running/);
  await press(page, "Follow this computer");
  expect(await page.locator(".reading").innerText()).toContain("follows this computer");

  await page.goto("/send");
  centre.setClock("2030-01-02T03:04");
  await page.clock.runFor(2000);
  await expect.poll(() => page.locator("#now[data-stopped=true]").innerText()).toBe("2030-01-02 03:04");
});

test("the stubs are listed in the order in which they are tried, with the uses that they have left", async () => {
  const centre = new TestCentre({ registry: { stubs: [{ procedure: "TCC", result: "E0012" }] } });
  const { page } = await openConsole(centre);
  addStub(centre.centre, "{ procedure: TCC, user: 1ABRK, times: 3, match: { items: { text1: A* } } }", "stub");
  centre.send("1ABRK", "TCC", { text1: "ABC" });
  await page.goto("/controls");
  const rows = () => page.locator("#stubs tbody tr").allInnerTexts();
  const listed = expect.stringMatching(/TCC\s+Any\s+E0012\s+Registry/);
  expect(await rows()).toEqual([expect.stringMatching(/TCC\s+1ABRK\s+text1 = A\*\s+00000\s+2\s+Added/), listed]);
  await press(page, "Remove the added stubs");
  expect(await rows()).toEqual([listed]);
});
