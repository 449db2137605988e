import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { packagePath } from "../../../src/files/package-path.js";
import { openSqlite } from "../../../src/store/database/sqlite.js";
import { naccs, startServer } from "../../support/cli.js";
import { Client, echo, eventually, gist, newVessel } from "./test-spool.js";

const once = (client, ...args) => naccs(["serve", "--once", "--spool", client.root, ...args]);
const serve = (client, ...args) => startServer(["--spool", client.root, ...args]);

/** `N00000`, `N00001` and so on. */
const codes = (count) => Array.from({ length: count }, (_, index) => `N${String(index).padStart(5, "0")}`);

/** Many messages from one, which is quicker than encoding each. */
function variants(build) {
  const template = build("XXXXXX").toString("latin1");
  return (code) => template.replace("XXXXXX", code);
}

test("--once makes its folders, and exits 0 whatever the result codes, but 1 after a rejection", () => {
  const client = new Client();
  fs.rmSync(client.root, { recursive: true });
  expect(once(client).status).toBe(0);
  expect(client.list()).toEqual(expect.arrayContaining(["inbox", "naccs.db", "outbox", "processed", "rejected"]));

  client.drop("a", newVessel("DEMO1"));
  expect(once(client, "--clock", "2026-04-01T10:00")).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringContaining("2026-04-01T10:00 a: 1ACAR VBX E9001"),
  });

  client.drop("huge", "");
  fs.truncateSync(client.path("inbox", "huge"), 2 ** 29);
  expect(once(client).status).toBe(1);
});

test("--strict refuses what is otherwise forgiven, and names it", () => {
  const client = new Client();
  client.drop("a", echo("HELLO").toString("latin1").replaceAll("\r\n", "\n"));
  expect(once(client, "--strict").stderr).toContain("LF line ends");
  expect(client.answers()).toEqual(["A9001"]);
});

/** Lays a changed TCC over the built-in one. */
function overlay(client, from, to) {
  const layout = fs.readFileSync(packagePath("layouts/procedures/TCC.yaml"), "utf8");
  fs.mkdirSync(client.path("layouts", "procedures"), { recursive: true });
  fs.writeFileSync(client.path("layouts", "procedures", "TCC.yaml"), layout.replaceAll(from, to));
  return ["--layouts", client.path("layouts")];
}

test("--encoding sets that of the outputs, whatever that of the input", () => {
  const client = new Client();
  client.drop("a", echo("XXXXXX").toString("latin1").replace("XXXXXX", "横浜港"));
  const japanese = overlay(client, "attr: an, width: 50", "attr: j, width: 50");
  expect(once(client, "--encoding", "sjis", ...japanese).stderr).toContain("forgiven: UTF-8 encoding");
  const lines = iconv.decode(client.read("outbox", "1ABRK", "0000000001_CTCC.txt"), "Shift_JIS").split("\r\n");
  expect(lines[2]).toBe(`横浜港${" ".repeat(44)}`);
});

test("a defective layout stops the start, and the inbox is untouched", () => {
  const client = new Client();
  client.drop("a", echo("ONE"));
  const { status, stderr } = once(client, ...overlay(client, "width: 50", "width: wide"));
  expect(status).toBe(1);
  expect(stderr).toContain("TCC.yaml");
  expect(stderr).not.toContain("ready");
  expect(client.list("inbox")).toEqual(["a"]);
});

test.each(["SIGINT", "SIGTERM"])("%s stops the server cleanly in the midst of work", async (signal) => {
  const client = new Client();
  const vessels = codes(1000);
  const server = await serve(client);
  client.drop("a", ...vessels.map(variants(newVessel)));
  await eventually(() => expect(server.log()).toContain("VBX"));
  expect(await server.stop(signal)).toBe(0);
  expect(server.log()).toContain("stopped");
  expect(once(client).status).toBe(0);
  expect(client.answers("1ACAR")).toEqual(vessels);
});

test("a second server is refused, on the same spool or the same database, and the first goes on", async () => {
  const [client, other] = [new Client(), new Client()];
  await serve(client);
  const refused = (what) => ({ status: 1, stderr: expect.stringContaining(`another server is using this ${what}`) });
  expect(once(client, "--db", other.path("other.db"))).toMatchObject(refused("spool"));
  expect(once(other, "--db", client.path("naccs.db"))).toMatchObject(refused("database"));
  client.drop("a", echo("ONE"));
  await eventually(() => expect(client.answers()).toEqual(["ONE"]));
});

test("a newer database is refused untouched, and so is the inbox", () => {
  const client = new Client();
  openSqlite(client.path("naccs.db")).exec("CREATE TABLE future (a); PRAGMA user_version = 9999").close();
  const before = client.read("naccs.db");
  client.drop("a", echo("ONE"));
  expect(once(client)).toMatchObject({ status: 1, stderr: expect.stringContaining("a newer naccs-sim") });
  expect(client.read("naccs.db")).toEqual(before);
  expect(client.list("inbox")).toEqual(["a"]);
});

test("a spool that is a file gets one line, and no stack", () => {
  const client = new Client();
  client.drop("a", "");
  const { status, stderr } = naccs(["serve", "--spool", client.path("inbox", "a")]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^.*where a folder must be: move it away\.\n$/);
});

test("a burst of 10,000 files is answered in order", async () => {
  const client = new Client();
  const [texts, variant] = [codes(10_000), variants(echo)];
  const server = await serve(client);
  for (const [index, text] of texts.entries()) {
    client.drop(text, variant(text));
    // Lets this process read the server's log, which would otherwise fill its pipe.
    if (index % 200 === 0) await sleep(0);
  }
  await eventually(() => expect(server.log().slice(-100)).toContain(texts.at(-1)));
  expect(await server.stop()).toBe(0);
  const echoed = (name) => /N\d{5}/.exec(client.read("outbox", "1ABRK", name).toString())[0];
  expect(client.list("outbox", "1ABRK").map(echoed)).toEqual(texts);
  expect(client.list("processed")).toEqual(texts);
});

test("kills at random instants, while a client empties the outbox, lose nothing and double nothing", async () => {
  const client = new Client();
  // A kill without delay falls between the renames of one commit's outputs.
  const delays = fc.sample(fc.noBias(fc.integer({ min: 1, max: 120 })), 6).flatMap((delay) => [0, delay]);
  const [vessels, variant] = [codes(delays.length * 200), variants(newVessel)];
  const undropped = [...vessels];
  const dropped = [];
  const taken = [];

  fs.mkdirSync(client.path("outbox", "1ACAR"));
  function takeOutputs() {
    for (const name of client.list("outbox", "1ACAR")) {
      taken.push({ name, bytes: client.read("outbox", "1ACAR", name) });
      fs.rmSync(client.path("outbox", "1ACAR", name));
    }
  }

  for (const delay of delays) {
    for (const count of [...Array(50).fill(1), 100, ...Array(25).fill(2)]) {
      dropped.push(undropped[0]);
      client.drop(undropped[0], ...undropped.splice(0, count).map(variant));
    }
    const server = await serve(client);
    // Timed from the first output, so that the kill meets work on a machine of any speed.
    const patience = performance.now() + 60_000;
    while (client.list("outbox", "1ACAR").length === 0 && performance.now() < patience);
    for (const end = performance.now() + delay; performance.now() < end; await sleep(1)) takeOutputs();
    await server.stop("SIGKILL");
    takeOutputs();
  }
  expect(once(client).status).toBe(0);
  takeOutputs();

  taken.sort((a, b) => (a.name < b.name ? -1 : 1));
  expect(taken.map(({ bytes }) => gist(bytes))).toEqual(vessels);
  expect(new Set(taken.map(({ name }) => name)).size).toBe(vessels.length);
  expect(client.list("processed")).toEqual(dropped);
  expect([...client.list("inbox"), ...client.list(".work", "claimed"), ...client.list(".work", "staged")]).toEqual([]);
});
