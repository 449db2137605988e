import { expect, test } from "vitest";
import { mfr } from "../support/messages/manifest.js";
import { openConsole } from "./harness.js";

test("users' text stays text", async () => {
  const { centre, page } = await openConsole();
  const markup = `"><img id=x src=x onerror=alert(1)>`;
  centre.send("1ACAR", "MFR", mfr({ billNumber: markup.toUpperCase(), goods: markup }), { messageTag: "<p id=x>" });
  for (const path of ["/", `/?reference=${encodeURIComponent(markup)}`, "/journal/1/outputs/1", "/journal/1"]) {
    await page.goto(path);
    expect(await page.locator("#x, #X").count()).toBe(0);
  }
  expect(await page.locator(".value mark").allInnerTexts()).toContain(markup);
});

test("a full-width character takes the columns of its two bytes, and is marked as Japanese", async () => {
  const { centre, page } = await openConsole(undefined, { viewport: { width: 1600, height: 900 } });
  centre.send("1ACAR", "TCC", { text1: "東京港", text2: "TOKYO" });
  await page.goto("/journal/1");
  const [japanese, plain] = await Promise.all(
    [2, 3].map((line) => page.locator(`#line-${line} .raw [lang=ja] .padding`).boundingBox()),
  );
  const column = plain.width / 45;
  expect(japanese.x - plain.x).toBeCloseTo(column, 0);
  expect(japanese.x + japanese.width).toBeCloseTo(plain.x + plain.width, 0);
});

test("a narrow, dark window needs no sideways scrolling", async () => {
  const { centre, page } = await openConsole(undefined, { viewport: { width: 360, height: 700 }, colorScheme: "dark" });
  centre.send("1ACAR", "MFR", mfr({ vessel: "NOSUCH" }));
  for (const path of ["/", "/journal/1", "/journal/1/outputs/1?hex=1"]) {
    await page.goto(path);
    const scrolling = await page
      .locator("html, .card")
      .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).length);
    expect(scrolling, path).toBe(0);
  }
  const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(Math.max(...background.match(/\d+/g).map(Number))).toBeLessThan(64);
});
