import fc from "fast-check";
import { expect, test } from "vitest";
import { fromDocument } from "../../src/wire/document.js";
import { serveConsole } from "../support/console.js";
import { B1, Port } from "../support/discharge-steps.js";
import { container } from "../support/messages/cargo.js";
import { pki } from "../support/messages/discharge.js";
import { mfr } from "../support/messages/manifest.js";
import { layouts, message, TestCentre } from "../support/test-centre.js";

async function open(given) {
  const { centre, url } = await serveConsole(given);
  const get = (path) => fetch(url + path, { headers: { Accept: "text/html" } });
  return { centre, get, read: async (path) => (await get(path)).text() };
}

const markedRows = (page) => [...page.matchAll(/<tr id="[^"]+" class="marked".*?<\/tr>/gs)].map(([row]) => row);
const edited = (bytes, from, to) => Buffer.from(bytes.toString("latin1").replace(from, to), "latin1");

test("a business rule marks its item in the bytes and in the values", async () => {
  const { centre, read } = await open();
  centre.accepts("1ACAR", "MFR", mfr());
  centre.send("1ACAR", "MFR", mfr());
  expect(markedRows(await read("/journal/1"))).toEqual([]);
  const page = await read("/journal/2");
  expect(markedRows(page)).toEqual([expect.stringMatching(/<mark>DEMO0001.*<mark>DEMO0001/s)]);
  expect(page).toContain('href="/send?from=2"');
});

test("a management document shows its cells in columns, and its lines as they travel", async () => {
  const { centre, read } = await open(new Port());
  centre.lists(B1, [1]);
  centre.submits();
  centre.accepts("1ACYD", "PKI", pki({ withList: "Y" }));
  centre.accepts("1ACYD", "ZRP", { report: "G11", day: "20260401" });
  const [, path] = /href="([^"]+)">SZZ7520/.exec(await read("/journal/4"));
  const page = await read(path);
  expect(page).toContain("<tr><td>1</td><td>0</td></tr>");
  expect(page).toContain("<td>1A</td><td>DEMO</td><td>DEMO1</td>");
  expect(page).toMatch(/>5<\/th>\s*<td class="raw"><code lang="ja">20260401,21000000010,1A,,DEMO,DEMO1,JPTYO,1</);
  expect(await read(`${path}?blanks=1`)).toContain("<td>1A</td><td></td><td>DEMO</td>");
  expect(await read(`${path}?hex=1`)).toContain(">31 2C 30<");
});

test("a defect in an inner repetition marks that one line", async () => {
  const { centre, read } = await open();
  centre.send("1ACAR", "MFR", mfr({ containers: [container(1), container(2, { seals: ["GOOD", "lower"] })] }));
  expect(markedRows(await read("/journal/1"))).toEqual([expect.stringContaining("containers.seals[2][2]")]);
});

test("a warning marks the occurrence that it names", async () => {
  const { centre, read } = await open();
  const wrongDigit = container(2, { containerNumber: "DEMU0000020" });
  centre.accepts("1ACAR", "MFR", mfr({ containers: [container(1), wrongDigit] }));
  expect(markedRows(await read("/journal/1"))).toEqual([expect.stringMatching(/DEMU0000020.*W9001/s)]);
});

test("faults beyond the five slots of the result code are marked too", async () => {
  const { centre, read } = await open();
  const containers = [1, 2, 3, 4, 5, 6, 7].map((serial) => container(serial, { seals: ["lower"] }));
  expect(centre.send("1ACAR", "MFR", mfr({ containers })).results).toHaveLength(5);
  expect(markedRows(await read("/journal/1"))).toHaveLength(7);
});

test.each([
  ["password", "DEMOPASS", "SECRET99"],
  ["user", "1ACAR", "9ZZZZ"],
  ["procedure", "TCC", "ZZZ"],
  ["length", /\d{3}\r/, "999\r"],
])("a wrong %s is marked in the header, and no password shows", async (field, from, to) => {
  const { centre, read } = await open();
  centre.sendBytes(edited(message("1ACAR", "TCC"), from, to));
  const page = await read("/journal/1?blanks=1");
  expect(markedRows(page)).toEqual([expect.stringContaining(`id="header-${field}"`)]);
  expect(page + (await read("/"))).not.toMatch(/DEMOPASS|SECRET99/);
  expect(await read("/journal/1?hex=1")).toContain("2A 2A 2A 2A 2A 2A 2A 2A");
});

test("every output has its recipient, a page, and its exact bytes", async () => {
  const { centre, get, read } = await open();
  const { outputs } = centre.accepts("1ACAR", "TCC", { text1: "HELLO", print: "Y" }).exchange;
  expect(outputs).toHaveLength(2);
  const page = await read("/journal/1");
  for (const { id, bytes } of outputs) {
    const path = `/journal/1/outputs/${id}`;
    expect(page).toMatch(new RegExp(`href="${path}"[^]*?1ACAR[^]*?href="${path}/bytes"`));
    expect(await read(path)).toContain("HELLO");
    expect(Buffer.from(await (await get(`${path}/bytes`)).arrayBuffer())).toEqual(bytes);
  }
});

test.each([
  ["/journal/9", 404, "no entry 9"],
  ["/journal/%3Cb%3E", 404, "no entry &lt;b&gt;"],
  ["/journal/2/outputs/1", 404, "no output 1"],
  ["/?before=soon", 400, "before"],
])("%s is answered with a page that says what is wrong", async (path, status, words) => {
  const { centre, get } = await open();
  centre.accepts("1ACAR", "TCC");
  const response = await get(path);
  expect(response.status).toBe(status);
  expect(response.headers.get("Content-Security-Policy")).toContain("default-src 'self'");
  expect(await response.text()).toMatch(new RegExp(`<main.*${words}`, "s"));
});

test("the console asks for the token, where there is one", async () => {
  const { url } = await serveConsole(new TestCentre(), { token: "sesame" });
  expect((await fetch(url)).status).toBe(401);
  expect((await fetch(url, { headers: { Authorization: "Bearer sesame" } })).status).toBe(200);
});

test("however a message is damaged, its page shows, and no password", async () => {
  const { centre, get } = await open();
  const whole = message("1ACAR", "MFR", mfr());
  const damage = fc.tuple(fc.nat(700), fc.nat(3), fc.uint8Array({ maxLength: 4 }));
  for (const [at, dropped, added] of fc.sample(damage, 40)) {
    for (const { exchange } of centre.sendFile(
      Buffer.concat([whole.subarray(0, at), added, whole.subarray(at + dropped)]),
    )) {
      const response = await get(`/journal/${exchange.entry.id}`);
      expect(response.status).toBe(200);
      expect(await response.text()).not.toContain("DEMOPASS");
    }
  }
});

test("a stub's output with no layout is shown line by line, and marked as scripted", async () => {
  const stubs = [{ procedure: "QQQ", outputs: [{ code: "SQQ0010", lines: ["FIRST", "SECOND"] }] }];
  const { centre, read } = await open(new TestCentre({ registry: { stubs } }));
  const { outputs } = centre.sendBytes(edited(message("1ACAR", "TCC"), "TCC", "QQQ")).exchange;
  const page = await read(`/journal/1/outputs/${outputs.at(-1).id}`);
  expect(page).toMatch(/Scripted.*SQQ0010 has no layout here.*id="line-2".*FIRST.*id="line-3".*SECOND/s);
});

test("an entry that was read by an earlier table is shown by it, and resent by today's", async () => {
  const { centre, read } = await open();
  const header = { procedure: "CYA", user: "1ACYD", idNumber: "001", password: "DEMOPASS" };
  centre.sendBytes(fromDocument(layouts, { header, items: { containerNumber: "DEMU0000016" }, table: "0.1.0" }));
  expect(await read("/journal/1")).toMatch(
    /read by the item table of naccs-sim 0\.1\.0.*containerNumber.*DEMU0000016/s,
  );
  expect(await read("/send?from=1")).toMatch(/The form has today.*data-path="containerNumber".*?value="DEMU0000016"/s);
});

test("an entry of 0.1.0, which has no Japanese, keeps its English on a Japanese page", async () => {
  const { centre, read } = await open();
  centre.send("1ACAR", "TCC", {}, { password: "WRONG" });
  expect(await read("/journal/1?lang=ja")).not.toContain("password is");
  centre.centre.store.journal.update({ id: 1 }, { japaneseReasons: [] });
  expect(await read("/journal/1?lang=ja")).toContain("password is");
});
