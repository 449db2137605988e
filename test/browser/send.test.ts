import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Layouts } from "../../src/wire/layout/layouts.js";
import { ahr } from "../support/messages/advance-filing.js";
import { container } from "../support/messages/cargo.js";
import { mfr } from "../support/messages/manifest.js";
import { overlayFolder, tableOf } from "../support/overlay.js";
import { layouts, message, TestCentre } from "../support/test-centre.js";
import { openConsole } from "./harness.js";

const control = (page, name) => page.locator(`#draft [name="${name}"]`);
const entryOf = (page, name) => page.locator(`.form-entry:has([name="${name}"])`);
const focused = (page) => page.locator(":focus").getAttribute("name");
const checked = (page) => page.locator("#draft:not([data-unchecked])").waitFor();
const journalled = ({ centre }, id) => centre.store.journal.get({ id });

async function send(page, id) {
  await page.locator("#send").click();
  await page.waitForURL(`/journal/${id}`);
}

/** Such as `repeat group repeat item`, for each item. The page's script tells forms apart by nothing else. */
function nestingsOf(node) {
  if (node.kind === "item") return ["item"];
  return (node.nodes ?? [node.of]).flatMap(nestingsOf).map((inner) => `${node.kind} ${inner}`);
}

test("forms of every shape have controls with labels, and with names that the server knows", async () => {
  const { page } = await openConsole();
  await page.goto("/send");
  expect(await page.locator(".procedures a").count()).toBe(layouts.names("procedures").length);
  const shapeOf = ({ nodes }) => [...new Set(nodes.flatMap(nestingsOf))].sort().join();
  const shapes = new Map(layouts.allProcedures().map((layout) => [shapeOf(layout), `/send?procedure=${layout.code}`]));
  for (const link of shapes.values()) {
    await page.goto(link);
    await checked(page);
    const state = await page.evaluate(() => {
      const controls = [...document.querySelectorAll("#draft :is(input, select)")];
      return {
        unlabelled: controls.filter(({ labels }) => !labels[0]?.textContent.trim()).length,
        sameName: controls.length - new Set(controls.map(({ name }) => name)).size,
        remarks: [...document.querySelectorAll(".remark")].map(({ textContent }) => textContent).join(""),
      };
    });
    expect(state, link).toEqual({ unlabelled: 0, sameName: 0, remarks: "" });
  }
}, 180_000);

test("a message is chosen, typed, checked and sent by keyboard", async () => {
  const { page, centre } = await openConsole();
  await page.goto("/send");
  await page.getByLabel("Procedure code").fill("vbx");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Go to the next defect" }).press("Enter");
  await expect.poll(() => focused(page)).toBe("vessel");
  await page.keyboard.type("KAZE1");
  expect(await page.locator("#help").innerText()).toContain("no commas");
  await page.keyboard.press("Tab");
  await page.keyboard.type("kaze");
  await checked(page);
  expect(await entryOf(page, "vesselName").innerText()).toMatch(/an 4\/35[\s\S]*does not allow "k"/);

  await control(page, "vesselName").fill("KAZE MARU");
  await page.getByLabel("船舶国籍コード").fill("JP");
  await control(page, "carrier").fill("DEMO");
  await page.keyboard.press("Enter");
  await checked(page);
  expect(await entryOf(page, "vesselNationality").locator(".meaning").innerText()).toMatch(/japan/i);
  expect(await page.locator("#verdict").innerText()).toBe("Every item passes");

  await page.evaluate(() => [1, 2].map(() => document.querySelector("#send").click()));
  await page.waitForURL("/journal/1");
  expect(centre.centre.store.journal.list({ limit: 9 })).toMatchObject([{ procedure: "VBX", accepted: true }]);
});

test("text that an IME is converting is neither checked nor sent", async () => {
  const { page, centre } = await openConsole();
  await page.clock.install();
  await page.goto("/send?procedure=VBX");
  await checked(page);
  const posts = [];
  page.on("request", (request) => request.method() === "POST" && posts.push(request.postData()));
  const ime = await page.context().newCDPSession(page);
  await control(page, "vesselName").focus();
  await ime.send("Input.imeSetComposition", { text: "かぜまる", selectionStart: 4, selectionEnd: 4 });
  await page.clock.runFor(1000);
  await control(page, "vesselName").dispatchEvent("keydown", { key: "Enter", ctrlKey: true, isComposing: true });
  await ime.send("Input.insertText", { text: "風丸" });
  await checked(page);
  expect(posts.map((body) => JSON.parse(body).fields.vesselName)).toEqual(["風丸"]);
  expect(await entryOf(page, "vesselName").locator(".bytes").innerText()).toBe("4");
  expect(centre.centre.store.journal.list({ limit: 1 })).toEqual([]);
});

test("rows come and go at two levels, within their limits, and the focus follows", async () => {
  const { page, centre } = await openConsole();
  centre.accepts("1ACAR", "MFR", mfr({ containers: [container(1), container(2)] }));
  await page.goto("/send?from=1");
  await page.getByRole("button", { name: "Add a row to Containers" }).press("Enter");
  expect(await focused(page)).toBe("containers.containerNumber[3]");
  await page.getByRole("button", { name: "Remove Containers 3" }).press("Enter");
  expect(await focused(page)).toBe("containers.containerNumber[2]");
  await page.getByRole("button", { name: "Remove Containers 1" }).press("Enter");
  expect(await page.locator(":focus").inputValue()).toBe(container(2).containerNumber);

  const seals = ["SEAL1", "S2", "S3", "S4", "S5", "S6"];
  await control(page, "containers.seals[1][1]").fill(seals[0]);
  const addSeal = page.getByRole("button", { name: "Add a row to シール番号" });
  for (const seal of seals.slice(1)) {
    await addSeal.press("Enter");
    await page.keyboard.type(seal);
  }
  expect([await focused(page), await addSeal.isDisabled()]).toEqual(["containers.seals[1][6]", true]);

  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("#download").click()]);
  const expected = message("1ACAR", "MFR", mfr({ containers: [container(2, { seals })] })).toString("latin1");
  expect(download.suggestedFilename()).toBe("MFR.txt");
  expect(readFileSync(await download.path(), "latin1")).toBe(expected.replace("DEMOPASS", "********"));
});

test("edit and resend starts at the item that a rule refused", async () => {
  const { page, centre } = await openConsole();
  centre.refuses("1ACAR", "MFR", mfr({ vessel: "NONE1" }), "E9003-SEN -0000");
  await page.goto("/send?from=1");
  await expect.poll(() => focused(page)).toBe("vessel");
  expect(await entryOf(page, "vessel").locator(".refusal").innerText()).toMatch(/^E9003 /);
  expect(await page.locator("#losses").count()).toBe(0);
  await control(page, "vessel").fill("DEMO1");
  await checked(page);
  expect(await page.locator('[aria-invalid="true"]').count()).toBe(0);
  await page.keyboard.press("Control+Enter");
  await page.waitForURL("/journal/2");
  expect(journalled(centre, 2).accepted).toBe(true);
});

test("a defective message comes back as it was, as text, and can be sent again", async () => {
  const { page, centre } = await openConsole();
  const markup = '"><img src=x onerror=alert(1)> 品';
  const containers = [container(1), container(2, { seals: ["A", "", "lower"] })];
  centre.send("1ACAR", "MFR", mfr({ goods: markup, containers }), { messageTag: "<b>" });
  await page.goto("/send?from=1");
  await checked(page);
  expect(await control(page, "goods").inputValue()).toBe(markup);
  expect(await page.locator("main :is(img, b)").count()).toBe(0);
  const marked = await page.locator('[aria-invalid="true"]').evaluateAll((all) => all.map(({ name }) => name));
  expect(marked).toEqual(["goods", "containers.seals[2][3]"]);
  expect(await page.locator("#send").innerText()).toBe("Send anyway");
  await send(page, 2);
  expect(journalled(centre, 2).message).toBe(journalled(centre, 1).message);
});

test("a service provider's password is sent without ever reaching the page", async () => {
  const registry = { users: { "1AOVN": { role: "nvocc", password: "OWNPASS", serviceProvider: "1ASPX" } } };
  const { page, centre } = await openConsole(new TestCentre({ registry }));
  centre.accepts("1AOVN", "AHR", ahr({ serviceProvider: "1ASPX001DEMOPASS" }));
  await page.goto("/send?from=1");
  await checked(page);
  expect(await control(page, "serviceProvider").inputValue()).toBe("1ASPX001********");
  expect(await page.content()).not.toMatch(/DEMOPASS|OWNPASS/);
  await control(page, "houseBillNumber").fill("DEMH0002");
  await send(page, 2);
  expect(journalled(centre, 2)).toMatchObject({ accepted: true, reasons: [] });
});

test("a centre that has stopped costs nothing that was typed", async () => {
  const { page, listener } = await openConsole();
  await page.goto("/send?procedure=VBX");
  await control(page, "vessel").fill("KAZE1");
  await checked(page);
  await listener.close();
  await page.locator("#send").click();
  await expect.poll(() => page.getByRole("alert").innerText()).toContain("The centre does not answer");
  expect(await control(page, "vessel").inputValue()).toBe("KAZE1");
});

test("a user's own tables shape the form, even for a procedure that is not simulated", async () => {
  const spare = { name: "<i>予備", id: "SPR", attr: "j", width: 6 };
  const ours = tableOf(layouts.procedure("VBX").nodes).reverse();
  const folder = overlayFolder({
    "procedures/VBX.yaml": { code: "VBX", items: [...ours, spare] },
    "procedures/QQQ.yaml": {
      code: "QQQ",
      items: [{ repeat: 2, items: [spare, { repeat: 3, items: [{ ...spare, id: "SP2" }] }] }],
    },
  });
  const { page, centre } = await openConsole(new TestCentre({ layouts: new Layouts(folder) }));
  await page.goto("/send?procedure=VBX");
  await control(page, "carrier").focus();
  for (const value of ["DEMO", "JP", "KAZE MARU", "KAZE1", "風丸"]) {
    await page.keyboard.insertText(value);
    await page.keyboard.press("Tab");
  }
  expect(await page.getByLabel("<i>予備").inputValue()).toBe("風丸");
  await send(page, 1);
  expect(journalled(centre, 1)).toMatchObject({
    accepted: true,
    message: expect.stringMatching(/\nKAZE1 +\r\n風丸 {2}\r\n$/),
  });

  await page.goto("/send");
  await page.getByLabel("Procedure code").fill("QQQ");
  await page.keyboard.press("Enter");
  await checked(page);
  await page.locator("[data-add]").last().click();
  await page.keyboard.insertText("二");
  await checked(page);
  expect(await page.locator("#general-remarks").innerText()).toMatch(/^A0001 /);
  await send(page, 2);
  expect(journalled(centre, 2)).toMatchObject({
    resultCode: "A0001",
    message: expect.stringMatching(/\n( {6}\r\n){4}二 /),
  });
});
