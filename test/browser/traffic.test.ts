import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { giveStage } from "../../src/replay/given/given.js";
import { scratchFolder, startServer } from "../support/cli.js";
import { recall } from "../support/messages/corrections.js";
import { mfr } from "../support/messages/manifest.js";
import { message } from "../support/test-centre.js";
import { follow, openConsole, press } from "./harness.js";

const lines = (page, selector) =>
  page.locator(selector).evaluateAll((all) => all.map(({ textContent }) => textContent.replace(/\s+/g, " ").trim()));

test("a user's page has what it received and nothing else, and leads on from output to output", async () => {
  const { page, centre } = await openConsole();
  centre.accepts("1ABRK", "TCC");
  const { outputs } = centre.accepts("1ACAR", "TCC", { print: "Y" }).exchange;
  await page.goto("/users");
  expect(await page.locator("tr", { hasText: "1ACAR" }).innerText()).toMatch(/carrier\s+2\s+2/);
  await follow(page, "1ACAR");
  expect(await lines(page, "tbody td:first-child a")).toEqual(outputs.map(({ outputCode }) => outputCode).reverse());

  await follow(page, outputs[0].outputCode);
  await follow(page, "Next");
  expect(page.url()).toContain(`/journal/2/outputs/${outputs[1].id}`);
  await follow(page, "#2");
  await follow(page, "Previous");
  expect(await lines(page, ".trail")).toEqual(["Journal / #1 Next →"]);
});

test("a rejected file shows on the live journal, with its reason and without its content", async () => {
  const spool = scratchFolder();
  const server = await startServer(["--spool", spool, "--http-port", "0"]);
  const { page } = await openConsole(undefined, {}, { url: /The console is at (\S+)\//.exec(server.log())[1] });
  await page.goto("/");
  writeFileSync(join(spool, "inbox", "積荷 #1.yaml"), "password: SECRET99\n");
  await follow(page, "Rejected files: 1");
  expect(await page.locator("tbody").innerText()).toMatch(
    /積荷 #1.yaml\s+It does not start with a message header.*19 bytes/s,
  );
  expect(await page.content()).not.toContain("SECRET99");
});

test("any page finds a transport's or a declaration's number, or part of one", async () => {
  const { page, centre } = await openConsole();
  const { given } = giveStage(centre.centre, "permitted", { billNumber: "DEMOAB1234" });
  async function find(text) {
    await page.goto("/users");
    await page.getByLabel("Find a number").fill(text);
    await Promise.all([page.waitForURL(/cargo/), page.keyboard.press("Enter")]);
    return page.locator("main").innerText();
  }
  expect(await find("ａｂ12")).toMatch(/^B\/L DEMOAB1234/);
  expect(await find(given.transportNumber)).toMatch(/^Bonded transport.*BIA.*OLC/s);
  expect(await find(given.declarationNumber)).toMatch(/^Declaration \d+\s+Permitted.*DEMOAB1234.*IDC.*IDA/s);
  expect(await find(given.transportNumber.slice(2))).toContain(given.transportNumber);
});

test("pasted text and an uploaded file are answered, and what is no message stays in the box", async () => {
  const { page, centre } = await openConsole(undefined, { locale: "en" });
  const entry = (id) => centre.centre.store.journal.get({ id });
  await page.goto("/send");
  await follow(page, "Paste or upload wire bytes");
  await page.getByLabel("Paste the text").fill("procedure: MFR");
  await page.getByRole("button", { name: "Send the text" }).click();
  expect(await page.getByRole("alert").innerText()).toContain("does not start with a message header");
  expect(await page.getByLabel("Paste the text").inputValue()).toBe("procedure: MFR");

  const bytes = message("1ACAR", "MFR", mfr({ remarks: "東京港" }));
  await page.getByLabel("Paste the text").fill(new TextDecoder("euc-jp").decode(bytes).replace("DEMOPASS", "********"));
  await press(page, "Send the text");
  expect(page.url()).toContain("/journal/1");
  expect(entry(1)).toMatchObject({ accepted: true, message: expect.stringContaining("東京港") });

  await page.goto("/send/bytes");
  const buffer = Buffer.concat([bytes, message("1ABRK", "TCC")]);
  await page.getByLabel("Or choose a file").setInputFiles({ name: "二通.txt", mimeType: "text/plain", buffer });
  await press(page, "Send the file");
  expect([entry(2), entry(3)]).toMatchObject([{ origin: "二通.txt", accepted: false }, { procedure: "TCC" }]);
});

test("a recall's answer opens as its follow-up, which is accepted", async () => {
  const { page, centre } = await openConsole();
  centre.accepts("1ACAR", "MFR", mfr({ goods: "TEA" }));
  centre.accepts("1ACAR", "CMF11", recall());
  await page.goto("/journal/2");
  await follow(page, "Continue with CMF01");
  expect(await page.locator("[name=goods]").inputValue()).toBe("TEA");
  await page.locator("[name=goods]").fill("COFFEE");
  await page.locator("[name=processType]").fill("5");
  await page.locator("#send").click();
  await page.waitForURL("/journal/3");
  expect(centre.centre.store.journal.get({ id: 3 })).toMatchObject({
    procedure: "CMF01",
    sender: "1ACAR",
    reasons: [],
  });
});

test("the diagram draws each arrow to its user's lane, for a B/L and for a range", async () => {
  const { page, centre } = await openConsole();
  centre.accepts("1ACAR", "MFR", mfr());
  centre.accepts("1ABRK", "TCC");
  centre.send("1AAGT", "MFR", mfr());
  await page.goto("/cargo?number=DEMO0001");
  await follow(page, "Show as a sequence diagram");
  expect(await lines(page, ".heads .code")).toEqual(["naccs-sim", "1ACAR", "1AAGT"]);
  expect(await lines(page, ".arrow .code")).toEqual(["MFR", "*SMFR", "MFR", "*SMFR"]);
  const [shaft, head] = await Promise.all(
    [".bad .shaft", ".heads rect"].map((shape) => page.locator(shape).last().boundingBox()),
  );
  expect(Math.abs(shaft.x + shaft.width - (head.x + head.width / 2))).toBeLessThan(4);

  await page.goto("/sequence");
  await page.getByLabel("From entry").fill("2");
  await page.getByLabel("To entry").fill("2");
  await press(page, "Draw");
  expect(await lines(page, ".input .code")).toEqual(["TCC"]);
  await follow(page, "Later");
  await page.locator(".input .remark").click();
  await page.waitForURL("/journal/3");
});

test("a failed unit is found by its filter, and marked in its message", async () => {
  const { page, centre } = await openConsole();
  centre.send("1ACAR", "VBX");
  const units = [{ number: "DEMO0404", packages: "1" }];
  centre.accepts("1AWHS", "BIA", { carryInDate: "20260401", arrivalKind: "C", units });
  centre.accepts("1ACAR", "TCC");
  await page.goto("/?result=failed-units");
  expect(await lines(page, ".journal tbody tr")).toEqual([
    expect.stringMatching(/^#2 BIA.*failed units: 1 DEMO0404 E\d{4} /),
  ]);
  await follow(page, "#2 BIA");
  expect(await page.locator(".problem.bad").innerText()).toContain("its unit DEMO0404 failed");
  expect(await lines(page, ".marked .value mark")).toEqual(["DEMO0404"]);
});

test("a form fills itself from its sample, which is accepted", async () => {
  const { page, centre } = await openConsole();
  await page.goto("/send?procedure=MFR");
  await follow(page, "Fill in a sample");
  await page.getByText("Every item passes").waitFor();
  await page.locator("#send").click();
  await page.waitForURL("/journal/1");
  expect(centre.centre.store.journal.get({ id: 1 })).toMatchObject({ procedure: "MFR", accepted: true });
});
