import { expect, test } from "vitest";
import { openConsole } from "./harness.js";

test("the first key press offers a way past the navigation", async () => {
  const { page } = await openConsole();
  await page.goto("/");
  await page.keyboard.press("Tab");
  expect(await page.locator(":focus").innerText()).toBe("Skip to the content");
  await page.keyboard.press("Enter");
  expect(await page.locator("main:focus").count()).toBe(1);
});
