import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { message } from "../../support/test-centre.js";
import { echo, eventually, newVessel, TestSpool } from "./test-spool.js";

const NEVER = { settleMs: 600_000 };

describe("order and names", () => {
  test("files found together go by name, and a file's messages by position", async () => {
    const spool = new TestSpool();
    spool.drop("b", echo("TWO"), echo("THREE"));
    spool.drop("c", echo("FOUR"));
    spool.drop("a", echo("ONE"));
    expect(await spool.drain()).toBe(true);
    expect(spool.answers()).toEqual(["ONE", "TWO", "THREE", "FOUR"]);
    expect(spool.list("inbox")).toEqual([]);
    expect(spool.list("processed")).toEqual(["a", "b", "c"]);
    expect(spool.read("processed", "a")).toEqual(echo("ONE"));
  });

  test("an earlier arrival goes first whatever its name, though it lacks its last line end", async () => {
    const spool = new TestSpool();
    spool.drop("z", echo("FIRST").subarray(0, -2));
    spool.watch({ settleMs: 300 });
    spool.drop("a", echo("SECOND"));
    await eventually(() => expect(spool.answers()).toEqual(["FIRST", "SECOND"]));
  });

  test("the same bytes under the same name are a new message each time, and all are kept", async () => {
    const spool = new TestSpool();
    spool.watch();
    for (let count = 1; count <= 4; count++) {
      spool.drop("v.txt", newVessel("NEW01"));
      await eventually(() => expect(spool.list("processed")).toHaveLength(count));
    }
    expect(spool.answers("1ACAR")).toEqual(["NEW01", "E9001", "E9001", "E9001"]);
    expect(spool.list("processed")).toEqual(["v.txt", "v~2.txt", "v~3.txt", "v~4.txt"]);
  });

  test("a file that is named like another's copy does not replace it", async () => {
    const spool = new TestSpool();
    fs.writeFileSync(spool.path("processed", "a.txt"), "earlier");
    spool.drop("a.txt", echo("ONE"));
    spool.drop("a~2.txt", echo("TWO"));
    await spool.drain();
    const kept = spool.list("processed").map((name) => spool.read("processed", name));
    expect(kept).toEqual([Buffer.from("earlier"), echo("ONE"), echo("TWO")]);
  });

  test("hidden and temporary names are left alone", async () => {
    const spool = new TestSpool();
    const names = [".hidden", "a.part", "a.tmp"];
    for (const name of names) spool.drop(name, echo("NO"));
    expect(await spool.drain()).toBe(true);
    expect(spool.list("inbox")).toEqual(names);
    expect(spool.answers()).toEqual([]);
  });

  test("a name of the greatest length can be reused and rejected", async () => {
    const spool = new TestSpool();
    const name = `${"船".repeat(83)}ab.txt`;
    for (const content of [echo("ONE"), echo("TWO"), "no header"]) {
      spool.drop(name, content);
      await spool.drain();
    }
    expect(spool.answers()).toEqual(["ONE", "TWO"]);
    expect(spool.list("processed")).toEqual([name, `${"船".repeat(82)}~2.txt`].sort());
    expect(spool.list("rejected")).toEqual([
      expect.stringMatching(/^船+~1.txt$/),
      expect.stringMatching(/reason.txt$/),
    ]);
  });

  test.runIf(process.platform === "linux")(
    "names that are not UTF-8, or hold controls, are logged safely",
    async () => {
      const spool = new TestSpool();
      fs.writeFileSync(Buffer.concat([Buffer.from(spool.path("inbox", "a")), Buffer.of(0x91, 0x44)]), echo("ONE"));
      spool.drop("b\n\x1b[2J", echo("TWO"));
      expect(await spool.drain()).toBe(true);
      expect(spool.lines).toEqual([
        "2026-04-01T10:00 a\\x91D: 1ABRK TCC 00000 -> *CTCC to 1ABRK",
        "2026-04-01T10:00 b\\u000a\\u001b[2J: 1ABRK TCC 00000 -> *CTCC to 1ABRK",
      ]);
    },
  );
});

describe("noticing files", () => {
  test("a folder that gives no events is served", async () => {
    const spool = new TestSpool();
    spool.watch({ hasEvents: false });
    spool.drop("a", echo("ONE"));
    await eventually(() => expect(spool.answers()).toEqual(["ONE"]));
  });

  test("folders that are removed come back", async () => {
    const spool = new TestSpool();
    spool.watch();
    for (const name of ["inbox", "outbox", "processed"]) fs.rmSync(spool.path(name), { recursive: true });
    await eventually(() => spool.drop("a", echo("ONE")));
    await eventually(() => expect(spool.list("processed")).toEqual(["a"]));
    expect(spool.answers()).toEqual(["ONE"]);
  });
});

describe("slow writers", () => {
  test.each([0, 20, 400, 430])("a file with %i bytes at start-up waits, and lets others pass", async (size) => {
    const spool = new TestSpool();
    spool.drop("a", echo("SLOW").subarray(0, size));
    spool.drop("b", echo("QUICK"));
    spool.watch(NEVER);
    await eventually(() => expect(spool.answers()).toEqual(["QUICK"]));
    expect(spool.list("inbox")).toEqual(["a"]);
    fs.appendFileSync(spool.path("inbox", "a"), echo("SLOW").subarray(size));
    await eventually(() => expect(spool.answers()).toEqual(["QUICK", "SLOW"]));
  });

  test("a file that stays short gets A0008, after its whole messages", async () => {
    const spool = new TestSpool();
    spool.drop("a", echo("ONE"), echo("TWO").subarray(0, 430));
    expect(await spool.drain()).toBe(true);
    expect(spool.answers()).toEqual(["ONE", "A0008"]);
    expect(spool.list("processed")).toEqual(["a"]);
  });

  test("a writer that pauses between two messages loses nothing, even across a restart", async () => {
    const spool = new TestSpool();
    const writer = fs.openSync(spool.path("inbox", "all"), "w");
    const stop = spool.watch({ settleMs: 200 });
    for (const text of ["ONE", "TWO"]) {
      fs.writeSync(writer, echo(text));
      await eventually(() => expect(spool.answers().at(-1)).toBe(text));
    }
    await stop();
    fs.writeSync(writer, echo("THREE"));
    fs.closeSync(writer);
    await spool.drain();
    expect(spool.answers()).toEqual(["ONE", "TWO", "THREE"]);
    expect(spool.list("processed")).toEqual(["all"]);
  });

  test("a processed file that the user rewrites is not answered again", async () => {
    const spool = new TestSpool();
    spool.drop("a", echo("ONE"));
    await spool.drain();
    fs.writeFileSync(spool.path("processed", "a"), Buffer.concat([echo("OTHER"), echo("MORE")]));
    await spool.drain();
    expect(spool.answers()).toEqual(["ONE"]);
  });

  test("a file that changes as it is claimed is read again", async () => {
    const spool = new TestSpool();
    spool.drop("a", echo("ONE"));
    const writer = fs.openSync(spool.path("inbox", "a"), "a");
    spool.watch(NEVER);
    expect(spool.list("inbox")).toEqual([]);
    fs.writeSync(writer, echo("TWO").subarray(0, 430));
    await sleep(20);
    expect(spool.list("processed")).toEqual([]);
    fs.writeSync(writer, echo("TWO").subarray(430));
    fs.closeSync(writer);
    await eventually(() => expect(spool.answers()).toEqual(["ONE", "TWO"]));
  });
});

describe("files as people save them", () => {
  const text = echo("HELLO").toString("latin1");

  test.each([
    ["LF line ends", text.replaceAll("\r\n", "\n")],
    ["trimmed trailing spaces", text.replace(/ +\r\n/g, "\r\n")],
    ["missing last line end", text.slice(0, -2)],
    ["trailing 0x1A", `${text}\x1a`],
    ["UTF-16 encoding, byte-order mark", iconv.encode(text, "utf-16le", { addBOM: true })],
  ])("%s: the clean file's answer, and one more log line", async (difference, content) => {
    const spool = new TestSpool();
    spool.drop("a", content);
    await spool.drain();
    const [clean] = spool.testCentre.sendBytes(echo("HELLO")).outputs;
    expect(spool.read("outbox", "1ABRK", "0000000001_CTCC.txt")).toEqual(clean.bytes);
    expect(spool.lines.slice(1)).toEqual([`2026-04-01T10:00 a: forgiven: ${difference}`]);
  });

  test("a message above 700,000 bytes gets A0008", async () => {
    const spool = new TestSpool();
    spool.drop("a", echo("BIG"), `${"X".repeat(700_000)}\r\n`);
    await spool.drain();
    expect(spool.answers()).toEqual(["A0008"]);
  });
});

describe("what cannot be answered", () => {
  test.each([
    ["", /It is empty/],
    ["Dear centre,\r\n", /does not start with a message header/],
  ])("%j is rejected beside its reason, each time", async (content, reason) => {
    const spool = new TestSpool();
    for (const _ of [1, 2]) {
      spool.drop("a.txt", content);
      expect(await spool.drain()).toBe(false);
    }
    expect(spool.list("rejected")).toEqual(["a.txt", "a.txt.reason.txt", "a~2.txt", "a~2.txt.reason.txt"]);
    expect(spool.read("rejected", "a.txt").toString()).toBe(content);
    expect(spool.read("rejected", "a.txt.reason.txt").toString()).toMatch(reason);
  });

  test("a file above 256 MB is rejected at once", async () => {
    const spool = new TestSpool();
    spool.drop("huge", echo("ONE"));
    fs.truncateSync(spool.path("inbox", "huge"), 256 * 2 ** 20 + 1);
    expect(await spool.drain(NEVER)).toBe(false);
    expect(spool.read("rejected", "huge.reason.txt").toString()).toContain("256 MB");
    expect(spool.answers()).toEqual([]);
  });

  test.skipIf(process.platform === "win32")("folders, links and pipes stop nothing", async () => {
    const spool = new TestSpool();
    fs.mkdirSync(spool.path("inbox", "folder"));
    fs.writeFileSync(spool.path("elsewhere"), echo("LINKED"));
    fs.symlinkSync(spool.path("elsewhere"), spool.path("inbox", "link"));
    spawnSync("mkfifo", [spool.path("inbox", "pipe")]);
    spool.drop("z", echo("ONE"));
    expect(await spool.drain()).toBe(false);
    expect(spool.answers()).toEqual(["ONE"]);
    expect(spool.list("inbox")).toEqual(["folder"]);
    expect(spool.list("rejected")).toEqual(["link", "link.reason.txt", "pipe", "pipe.reason.txt"]);
    expect(spool.lines.filter((line) => line.startsWith("folder: left alone"))).toHaveLength(1);
  });

  test("a refusal is logged with its reason and remedy, and without the password", async () => {
    const spool = new TestSpool();
    spool.drop("a", message("9ZZZZ", "TCC", { text1: "HELLO" }, { idNumber: "001", password: "SECRET99" }));
    expect(await spool.drain()).toBe(true);
    expect(spool.lines).toEqual([expect.stringMatching(/a: 9ZZZZ TCC A0003 -> \*CCMSG to 9ZZZZ \| .*registry/)]);
    expect(spool.lines[0]).not.toContain("SECRET99");
  });
});
