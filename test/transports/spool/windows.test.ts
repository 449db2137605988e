// What Windows does to a spool. `npm run test:platforms` tries the rest on Node for Windows.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { expect, onTestFinished, test, vi } from "vitest";
import { echo, TestSpool } from "./test-spool.js";

/** Makes a call on a matching path fail so many times. */
function makeBusy(busy) {
  const real = fs[busy.call];
  const spy = vi.spyOn(fs, busy.call).mockImplementation((path, ...others) => {
    if (!busy.path.test(String(path)) || busy.times-- <= 0) return real(path, ...others);
    throw Object.assign(new Error(`${busy.code}: resource busy`), { code: busy.code, path: String(path) });
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  return busy;
}

function spoolOfThree() {
  const spool = new TestSpool();
  for (const name of ["A", "B", "C"]) spool.drop(`${name}.txt`, echo(name));
  return spool;
}

test.each([
  ["openSync", /inbox.A/, "EBUSY"],
  ["renameSync", /inbox.B/, "EPERM"],
  ["renameSync", /staged.*2$/, "EBUSY"],
  ["renameSync", /claimed.*B\.txt/, "EPERM"],
])("order is kept, without a word, when %s of %s gives %s for a moment", async (call, path, code) => {
  const spool = spoolOfThree();
  const busy = makeBusy({ call, path, code, times: 3 });
  expect(await spool.drain({ settleMs: 60_000 })).toBe(true);
  expect(busy.times).toBeLessThan(0);
  expect(spool.answers()).toEqual(["A", "B", "C"]);
  expect(spool.list("processed")).toEqual(["A.txt", "B.txt", "C.txt"]);
  expect(spool.lines.join()).not.toContain(code);
});

test("a file that stays busy is named, and lets the others pass", async () => {
  const spool = spoolOfThree();
  makeBusy({ call: "renameSync", path: /inbox.A/, code: "EBUSY", times: Number.POSITIVE_INFINITY });
  expect(await spool.drain()).toBe(false);
  expect(spool.answers()).toEqual(["B", "C"]);
  expect(spool.lines.join()).toMatch(/A\.txt: it cannot be taken .*Another program has the file open/);
});

test("a busy file that is rejected gets one reason", async () => {
  const spool = new TestSpool();
  spool.drop("note.txt", "no message");
  makeBusy({ call: "renameSync", path: /claimed/, code: "EBUSY", times: 2 });
  await spool.drain({ settleMs: 500 });
  expect(spool.list("rejected")).toEqual(["note.txt", "note.txt.reason.txt"]);
});

test("transfers under way, backups and Windows's own files are left alone", async () => {
  const spool = new TestSpool();
  const names = ["Thumbs.db", "a.txt.crdownload", "a.txt.filepart", "a.txt~", "desktop.ini", "~$a.txt"];
  for (const name of [...names, "A~1.TXT"]) spool.drop(name, echo("HELLO"));
  expect(await spool.drain()).toBe(true);
  expect([spool.list("inbox"), spool.list("processed")]).toEqual([names, ["A~1.TXT"]]);
});
