import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { addStub } from "../../src/centre/control/stubs.js";
import { giveStage } from "../../src/replay/given/given.js";
import { playLive } from "../../src/replay/play-live.js";
import { Folder } from "../../src/transports/spool/folder.js";
import { scratchFolder } from "../support/cli.js";
import { mfr } from "../support/messages/manifest.js";
import { message } from "../support/test-centre.js";
import { openConsole } from "./harness.js";

/** A capitalised word, or two in small letters. Codes, keys and commands are neither. */
const ENGLISH = /(?<![\w./-])(?:[A-Z][a-z]{2,}|[a-z]{2,} [a-z]{2,})(?![\w./-])/;

/** All that a page says, hidden parts and attributes too, but for code, data and the way back to English. */
function wordsOf(page) {
  return page.evaluate(() => {
    const words = [document.title];
    for (const element of document.body.querySelectorAll("*")) {
      if (element.closest("code, kbd, noscript, [translate=no], a[hreflang]")) continue;
      words.push(...["title", "aria-label", "placeholder"].map((name) => element.getAttribute(name) ?? ""));
      for (const node of element.childNodes) if (node instanceof Text) words.push(node.data);
    }
    return words;
  });
}

const englishOn = async (page) => (await wordsOf(page)).filter((words) => ENGLISH.test(words));

test("the browser's language is used until the switch is, whose choice is remembered", async () => {
  const { page, centre } = await openConsole(undefined, { locale: "ja-JP" });
  centre.send("1ACAR", "MFR", mfr({ vessel: "" }));
  await page.goto("/?procedure=MFR");
  expect(await page.locator("tbody").innerText()).toMatch(/積荷目録情報登録\s+エラー S\d{4}\s+.*ください/);

  await page.getByRole("link", { name: "English" }).click();
  await page.getByRole("heading", { name: "Journal" }).waitFor();
  expect(await page.getByLabel("Procedure").inputValue()).toBe("MFR");
  await page.goto("/journal/1");
  expect(await page.locator("html").getAttribute("lang")).toBe("en");
  expect(await page.locator(".problem h2").innerText()).not.toMatch(/ください/);
  expect(await englishOn(page)).toContain("Edit and resend");
});

test("no page has English in it", async () => {
  const rejected = new Folder(scratchFolder());
  writeFileSync(join(rejected.path, "A.TXT"), "");
  writeFileSync(
    join(rejected.path, "A.TXT.reason.txt"),
    "A.TXT: rejected. It is empty. Drop a file that holds a message.",
  );
  const { page, centre } = await openConsole(undefined, { locale: "ja" }, { rejected });
  const found = {};
  async function look(path) {
    await page.goto(path);
    await page.locator("#draft[data-unchecked]").waitFor({ state: "detached" });
    const english = await englishOn(page);
    if (english.length > 0) found[path] = english;
  }
  for (const path of ["/", "/sequence", "/cargo", "/users?code=1ACAR", "/controls"]) await look(path);

  playLive(centre.centre, "demo");
  const numbers = ["permitted", "loaded"].flatMap((stage) =>
    Object.values(giveStage(centre.centre, stage, {}).given.cargo[0]),
  );
  addStub(centre.centre, "{ procedure: QQQ, user: 1ABRK, times: 3, outputs: [{ code: SQQ0010, lines: [A] }] }", "stub");
  const pathsOf = ({ exchange: { entry, outputs } }) => [
    `/journal/${entry.id}?blanks=1`,
    `/journal/${entry.id}/outputs/${outputs.at(-1).id}`,
    `/send?from=${entry.id}`,
  ];
  const replies = [
    centre.send("1ACAR", "MFR", mfr({ vessel: "", goods: "X" })),
    centre.send("1ACAR", "TCC", {}, { password: "WRONG" }),
    centre.send("1AWHS", "BIA", {
      carryInDate: "20260401",
      arrivalKind: "C",
      units: [{ number: "DEMO0404", packages: "1" }],
    }),
    centre.sendBytes(Buffer.from(message("1ABRK", "TCC").toString().replace("TCC", "QQQ"))),
  ];
  centre.centre.store.faults.insert({ fault: "delay", user: "1AAGT", procedure: "", times: 1, seconds: 1 });
  const paths = [
    ...[
      "/",
      "/?sender=NONE",
      "/?before=X",
      "/journal/9999",
      "/rejected",
      "/sequence?from=1",
      "/users",
      "/users?code=1ACYD",
    ],
    ...["/cargo", "/cargo?find=000", "/cargo?find=NONE", "/send", "/send?procedure=NONE", "/send/bytes"],
    ...["/send?procedure=IDA", "/send?sample=BIA", "/controls?ran=3&from=1&to=9"],
    ...["DEMO0001", "DEMO0404", "DEMO1/JPTYO", ...numbers].map((number) => `/cargo?number=${number}`),
    ...replies.flatMap(pathsOf),
  ];
  for (const path of paths) await look(path);

  await page.goto("/controls");
  await page.getByLabel("進める時間").fill("1X");
  await page.getByRole("button", { name: "進める", exact: true }).click();
  await page.getByRole("alert").waitFor();
  expect({ ...found, refusedForm: await englishOn(page) }).toEqual({ refusedForm: [] });
}, 180_000);
