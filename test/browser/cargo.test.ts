import { expect, test } from "vitest";
import { B1, C1, Port } from "../support/discharge-steps.js";
import { ahr, amr, atd } from "../support/messages/advance-filing.js";
import { placing } from "../support/messages/advance-notices.js";
import { AWB, consignment } from "../support/messages/air.js";
import { pki } from "../support/messages/discharge.js";
import { mfr } from "../support/messages/manifest.js";
import { chj, part } from "../support/messages/split.js";
import { masterOnTheRoad } from "../support/sorting-steps.js";
import { openConsole } from "./harness.js";

const CALL = "DEMO1/JPTYO";

async function openAt(centre, number) {
  const { page } = await openConsole(centre);
  await page.goto(`/cargo?${new URLSearchParams({ number })}`);
  const region = (name) => page.getByRole("region", { name, exact: true });
  return {
    page,
    region,
    textOf: async (name) => (await region(name).innerText()).replace(/\s+/g, " "),
    heading: async () => (await page.locator(".cargo-title").innerText()).replace(/\s+/g, " "),
    events: () => region("Timeline").locator("li b").allInnerTexts(),
    async follow(name, within = page) {
      await Promise.all([
        page.waitForEvent("load"),
        within.getByRole("link", { name, exact: true }).first().press("Enter"),
      ]);
    },
  };
}

function discharged() {
  const port = new Port();
  port.lists(B1, [1], { remarks: "冷凍まぐろ" });
  port.submits();
  port.accepts("1ACYD", "PKI", pki());
  return port;
}

test("a B/L, its container and its call lead to each other by keyboard", async () => {
  const { heading, textOf, events, follow } = await openAt(discharged(), B1);
  expect(await heading()).toBe(`B/L ${B1} Stored at 1ACYD 2 discrepancies`);
  expect(await textOf("Cargo")).toContain("冷凍まぐろ");
  expect(await textOf("Advance filing")).toContain("No advance filing");
  expect(await textOf("Manifest")).toContain("Submitted 2026-04-01 10:00 Discharged 2026-04-01 09:30");
  expect(await events()).toEqual(["PKI", "DMF", "MFR"]);
  await follow(C1);
  expect([await heading(), await events()]).toEqual([`Container ${C1} Stored at 1ACYD`, ["PKI", "MFR"]]);
  await follow(CALL);
  expect(await heading()).toBe(`Vessel call ${CALL} Manifest submitted`);
  await follow(B1);
  expect(await heading()).toContain(B1);
});

test("a filing shows its notice, its discrepancies and its houses", async () => {
  const port = new Port();
  port.accepts("1ACAR", "AMR", amr({ masterFlag: "M" }));
  port.accepts("1ANVO", "AHR", ahr());
  port.accepts("1ACAR", "ATD", atd({ departureDate: "20260401", departureTime: "1000" }));
  port.accepts("1ACUS", "CDN01", placing("DNU", "DEMH0001", { noticeSubject: "CALL US" }));
  const { textOf, follow, heading, region } = await openAt(port, B1);
  expect(await textOf("Advance filing")).toMatch(
    /DNU \(do not unload\) on the house DEMH0001.*CALL US.*after the deadline/,
  );
  expect(await textOf("Containers")).toContain(`${C1} Inside, as filed`);
  await follow("DEMH0001", region("Masters, houses and splits"));
  expect(await heading()).toContain("B/L DEMH0001 Filed in advance Notice DNU");
});

test("the child of a split shows its whole tree", async () => {
  const port = discharged();
  port.accepts("1ABRK", "CHJ", chj());
  port.accepts("1ABRK", "CHJ", chj({ billNumber: `${B1}A`, parts: [part(45, [1]), part(15, [1])] }));
  const tree = (await openAt(port, `${B1}AB`)).region("Masters, houses and splits");
  expect(await tree.locator(".mono").allInnerTexts()).toEqual(["", "A", "AA", "AB", "B"].map((suffix) => B1 + suffix));
  expect(await tree.locator("li li li [aria-current=true]").innerText()).toMatch(/AB\s+Split off · 15 CT/);
});

test("cargo on the road shows its transport and its mark", async () => {
  const { heading, textOf } = await openAt(masterOnTheRoad(), B1);
  expect(await heading()).toContain("On the road");
  expect(await textOf("Bonded transports")).toContain("Approved 1ACYD → 1AWHS 1ABRK 2026-04-01");
  expect(await textOf("Marks")).toContain("Transport declared");
});

test("an AWB shows where its packages are", async () => {
  const port = new Port();
  port.accepts("1AAWH", "PKG", consignment());
  const { heading, textOf } = await openAt(port, AWB);
  expect(await heading()).toContain(`AWB ${AWB}`);
  expect(await textOf("Import air cargo")).toMatch(/CAMERA PARTS.*1AAWH.* 10 0/);
});

test("a number that only a refused message named has its timeline, and stays text", async () => {
  const port = new Port();
  const number = `<img src=x>"&#../?`;
  port.send("1ACAR", "MFR", mfr({ billNumber: number, packageUnit: "???" }));
  const { page, heading, textOf, follow } = await openAt(port, "");
  await follow(number);
  expect(await heading()).toBe(`B/L ${number} No record`);
  expect(await textOf("Timeline")).toMatch(/MFR .*Refused [A-Z]\d{4}/);
  expect(await page.locator("main img").count()).toBe(0);
});

test("a call's lists and its timeline are paged, each on its own", async () => {
  const port = new Port();
  for (let serial = 10; serial < 40; serial++) port.lists(`DEMO00${serial}`, [serial]);
  const { region, textOf, follow } = await openAt(port, CALL);
  await follow("Next");
  await follow("Older");
  expect(await textOf("Cargo")).toMatch(/26–30 of 30.*DEMO0035/);
  expect((await textOf("Timeline")).match(/#\d+/g)).toEqual(Array.from({ length: 15 }, (_, index) => `#${15 - index}`));
  expect(await region("Timeline").getByRole("navigation").innerText()).toBe("Newer");
  await follow("Containers 30");
  await follow("Newer");
  expect(await textOf("Cargo")).toMatch(/1–25 of 30.*DEMU000010/);
  expect(await textOf("Timeline")).toMatch(/#30 .*#16 /);
});

test("a number is found by its start, in any case or width", async () => {
  const { page, heading } = await openAt(discharged(), "");
  const find = async (text) => {
    await page.getByRole("searchbox").fill(text);
    await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
  };
  await find("dem");
  expect(await page.locator("td a").allInnerTexts()).toEqual([B1, CALL, C1]);
  await find(" ｄｅｍｏ１ ");
  expect(await heading()).toContain(CALL);
  await find("%");
  expect(await page.locator("main").innerText()).toContain("Nothing found");
  const statusOf = async (query) => (await page.goto(`/cargo?${query}`)).status();
  expect([await statusOf("number=DEMO"), await statusOf(`number=${B1}&page=x`)]).toEqual([404, 400]);
});
