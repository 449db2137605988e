import { expect, onTestFinished } from "vitest";
import { serveConsole } from "../support/console.js";
import { TestCentre } from "../support/test-centre.js";
import { launchChromium } from "./chromium.js";

/** One for all the files. It ends with the process. */
let browser: ReturnType<typeof launchChromium> | undefined;

/**
 * A blank tab whose `goto` takes the console's paths. `options` are those of a Playwright context, and
 * `parts` those of the listener, or else the `url` of a server that already runs.
 * The test fails if a script throws, the content security policy is broken, or anything is asked of another host.
 */
export async function openConsole(centre = new TestCentre(), options = {}, parts = {}) {
  const served = parts.url ? parts : await serveConsole(centre, parts);
  browser ??= launchChromium();
  const context = await (await browser).newContext({ baseURL: served.url, ...options });
  context.setDefaultTimeout(10_000);
  const page = await context.newPage();

  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (line) => /Content.Security.Policy/i.test(line.text()) && complaints.push(line.text()));
  page.on("request", (request) => request.url().includes(served.url) || complaints.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(complaints).toEqual([]);
  });
  return { ...served, page };
}

/** Presses a button, and waits for the page that it leads to. */
export async function press(page, name) {
  await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name, exact: true }).press("Enter")]);
}

export async function follow(page, name) {
  await Promise.all([page.waitForEvent("load"), page.locator("main").getByRole("link", { name }).first().click()]);
}
