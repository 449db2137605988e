import { expect, test } from "vitest";
import { mfr } from "../support/messages/manifest.js";
import { openConsole } from "./harness.js";

test("a message appears by itself, and what is being typed stays", async () => {
  const { centre, page, listener } = await openConsole();
  await page.goto("/");
  await page.getByLabel("User").pressSequentially("1AC");
  centre.accepts("1ACAR", "TCC");
  await page.getByRole("link", { name: "#1 TCC" }).waitFor();
  await page.keyboard.type("AR");
  expect(await page.getByLabel("User").inputValue()).toBe("1ACAR");

  await listener.close();
  await expect.poll(() => page.getByRole("status").innerText()).toContain("does not answer");
});

test("a row keeps the focus as others arrive, and is not pushed off the page", async () => {
  const { centre, page } = await openConsole();
  const send = (count) => Array.from({ length: count }, () => centre.accepts("1ACAR", "TCC"));
  send(2);
  await page.goto("/");
  await page.getByRole("link", { name: "#2 TCC" }).focus();
  await page.keyboard.press("ArrowDown");
  send(1);
  await page.getByRole("link", { name: "#3 TCC" }).waitFor();
  send(50);
  await page.getByText("New messages wait").waitFor();
  expect(await page.locator(":focus").innerText()).toBe("#1 TCC");

  await page.getByLabel("User").focus();
  await page.getByRole("link", { name: "#53 TCC" }).waitFor();
  expect(await page.locator("tbody tr").count()).toBe(50);
});

test("a paused journal stands still until it is resumed", async () => {
  const { centre, page } = await openConsole();
  await page.clock.install();
  await page.goto("/");
  await page.getByRole("button", { name: "Pause" }).click();
  const requests = [];
  page.on("request", (request) => new URL(request.url()).pathname === "/" && requests.push(request));
  centre.accepts("1ACAR", "TCC");
  await page.clock.runFor(5000);
  expect(await page.getByRole("status").innerText()).toBe("Paused");
  expect(requests).toHaveLength(0);
  await page.getByRole("button", { name: "Resume" }).click();
  await page.getByRole("link", { name: "#1 TCC" }).waitFor();
});

test("the keyboard alone leads from the filter to the defective item", async () => {
  const { centre, page } = await openConsole();
  centre.send("1ACAR", "MFR", mfr({ vessel: "NOSUCH" }));
  centre.accepts("1ACAR", "TCC");
  await page.goto("/");
  async function tabTo(text) {
    await page.getByText(text).first().waitFor();
    for (let presses = 0; presses < 30; presses++) {
      await page.keyboard.press("Tab");
      if (text.test(await page.locator(":focus").innerText())) return page.keyboard.press("Enter");
    }
    throw new Error(`Tab never reaches ${text}.`);
  }
  await page.getByLabel("Result").fill("refused");
  await page.keyboard.press("Enter");
  await page.waitForURL(/result=refused/);
  expect(await page.locator("tbody tr").count()).toBe(1);
  await tabTo(/#1 MFR/);
  await tabTo(/^Line \d/);
  await expect.poll(() => page.locator("tr:focus mark").allInnerTexts()).toEqual(["NOSUCH   ", "NOSUCH"]);
});
