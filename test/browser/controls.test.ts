import { expect, test } from "vitest";
import { cmc, mfr } from "../support/messages/manifest.js";
import { openConsole, press } from "./harness.js";

test("the clock is advanced and set, and the page links to what fell due", async () => {
  const { page, centre } = await openConsole();
  centre.accepts("1ACAR", "MFR", mfr());
  centre.accepts("1ACAR", "CMC", cmc());
  await page.goto("/controls");
  await press(page, "Advance by 1h");
  await page.reload();
  expect(await page.locator(".reading time").innerText()).toBe("2026-04-01 11:00");
  expect(await page.locator("#fell-due tbody").innerText()).toMatch(/^2026-04-01 10:01\s+CMC\s+1ACAR\s+Accepted/);
  expect(await page.locator("#fell-due a").getAttribute("href")).toBe("/journal/3");

  await page.getByLabel("Time in JST").fill("<i>2026-02-30");
  await press(page, "Set");
  expect(await page.getByRole("alert").innerText()).toContain('"<i>2026-02-30" is no time');
  expect(await page.getByLabel("Time in JST").inputValue()).toBe("<i>2026-02-30");
  for (const time of ["2026-05-01 09:30", "2026-05-02 09:30"]) {
    await page.getByLabel("Time in JST").fill(time);
    await press(page, "Set");
    expect(await page.locator(".reading time").innerText()).toBe(time);
  }
  expect(await page.locator("#fell-due").innerText()).toContain("Nothing.");
});

test("a fault is added, strikes, and is cleared", async () => {
  const { page, centre } = await openConsole();
  await page.goto("/controls");
  await page.locator("[name=fault]").selectOption("A0011");
  await page.locator("[name=procedure]").selectOption("MFR");
  await page.getByLabel("Times").fill("3");
  await page.getByLabel("Seconds").fill("601");
  await press(page, "Add the fault");
  expect(await page.getByRole("alert").innerText()).toContain("seconds");
  await page.getByLabel("Seconds").fill("1");
  await press(page, "Add the fault");

  expect(centre.send("1ACAR", "MFR", mfr()).results).toEqual(["A0011-0000-0000"]);
  await page.reload();
  expect(await page.locator("#faults tbody").innerText()).toMatch(/A0011\s+Any\s+MFR\s+2/);
  await press(page, "Clear all faults");
  expect(await page.locator("#faults").innerText()).toContain("No fault is waiting.");
  centre.accepts("1ACAR", "MFR", mfr());
});
