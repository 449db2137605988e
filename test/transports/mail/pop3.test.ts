import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import Pop3Command from "node-pop3";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { resetCentre } from "../../../src/centre/control/state.js";
import { packagePath } from "../../../src/files/package-path.js";
import { LIMITS, LOOPBACK } from "../../../src/transports/listener.js";
import { Log } from "../../../src/transports/log.js";
import { listenPop3 } from "../../../src/transports/mail/pop3.js";
import { bib } from "../../support/messages/records.js";
import { message, TestCentre } from "../../support/test-centre.js";
import { echo, eventually, gist } from "../spool/test-spool.js";
import { bodyOf, collect, dial, logIn, unstuffed } from "./pop3-client.js";

const OK = /^\+OK /;
const REFUSED = /^-ERR /;

/** A listener, with the answer to a TCC for each text in the mailbox of 1ABRK. */
async function start(texts = [], { limits = {}, ...parts } = {}) {
  const { centre } = new TestCentre(parts);
  const lines = [];
  const log = new Log((text) => lines.push(text));
  const { port, close } = await listenPop3({ centre, log, host: LOOPBACK, port: 0, limits: { ...LIMITS, ...limits } });
  onTestFinished(close);
  const mail = (bytes) => centre.receiveAll(bytes, "test", "smtp")[0].outputs[0].bytes;
  return { centre, port, close, lines, mail, outputs: texts.map((text) => mail(echo(text))) };
}

const left = async (port, user = "1ABRK") => (await collect(port, user)).map(gist);

describe("node-pop3", () => {
  const clientOf = (port, user) => new Pop3Command({ host: LOOPBACK, port, user, password: "DEMOPASS" });

  test("lists, reads and deletes", async () => {
    const { port, outputs } = await start(["ONE", "TWO"]);
    const client = clientOf(port, "1ABRK");
    const sizes = await client.LIST();
    const mails = [await client.RETR(1), await client.RETR(2)].map((text) => `${text}\r\n`);
    expect(mails.map((text) => bodyOf(Buffer.from(text)))).toEqual(outputs);
    expect(sizes).toEqual(mails.map((text, index) => [`${index + 1}`, `${text.length}`]));
    expect(await client.STAT()).toBe(`2 ${mails.join("").length}`);
    expect(await client.TOP(1, 0)).toMatch(/^Date: .*\r\nTo: 1ABRK@MAIL.TEST.NACCS6\r\n.*8bit\r\n$/s);
    expect(await client.UIDL(2)).toEqual((await client.UIDL())[1]);
    await client.DELE(1);
    await client.QUIT();
    expect(await left(port)).toEqual(["TWO"]);
  });

  test("gets Japanese text as EUC-JP, counted in octets", async () => {
    const { port, mail } = await start();
    mail(message("1AWHS", "BIB", bib({ remarks: "東京港" })));
    const output = mail(message("1AWHS", "ICG", { billNumber: bib().billNumber }));
    const client = clientOf(port, "1AWHS");
    const [number, octets] = (await client.LIST()).at(-1);
    const [, stream] = await client.command("RETR", number);
    const received = Buffer.concat([await buffer(stream), Buffer.from("\r\n")]);
    expect(received.toString("hex")).toContain("c5ecb5feb9c1");
    expect([bodyOf(received), received.length]).toEqual([output, Number(octets)]);
  });

  test("gives the exact size of a mail whose subject must be encoded", async () => {
    const { port, mail } = await start();
    mail(message("1AWHS", "ICG", { billNumber: "DEMO=?1" }));
    const client = await logIn(port, "1AWHS");
    const received = unstuffed(await client.ask("RETR 1"));
    expect(received.toString()).toContain("Subject: =?UTF-8?B?");
    expect(await client.ask("LIST")).toEqual([`1 ${received.length}`]);
  });

  test("runs the recipe of the manual", async () => {
    const { port } = await start(["ONE", "TWO"]);
    const [, recipe] = /```js\n(.*?)```/s.exec(readFileSync(packagePath("docs/pop3.md"), "utf8"));
    const args = ["--input-type=module", "--eval", recipe.replace("1110", port)];
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: packagePath(".") });
    expect(stdout).toMatch(/\*CTCC.*\nONE .*\*CTCC.*\nTWO /s);
    expect(await left(port)).toEqual([]);
  });
});

describe("reading", () => {
  test("a dot that starts a line is doubled, and not counted", async () => {
    const { port, outputs } = await start([".HIDDEN"]);
    const client = await logIn(port, "1ABRK");
    const lines = await client.ask("RETR 1");
    expect(lines).toContain("..HIDDEN".padEnd(51));
    expect(bodyOf(unstuffed(lines))).toEqual(outputs[0]);
    expect(await client.say("LIST 1")).toBe(`+OK 1 ${unstuffed(lines).length}`);
  });

  test("TOP gives the headers, the blank line and so many lines of the body", async () => {
    const client = await logIn((await start([".HIDDEN"])).port, "1ABRK");
    const whole = await client.ask("RETR 1");
    for (const count of [0, 1, 3, 999]) {
      expect(await client.ask(`top 1 ${count}`)).toEqual(whole.slice(0, whole.indexOf("") + 1 + count));
    }
  });

  test("an empty mailbox has empty lists, and new mail waits for the next login", async () => {
    const { port, mail } = await start();
    const client = await logIn(port, "1ABRK");
    mail(echo("LATER"));
    expect([await client.say("STAT"), await client.ask("LIST"), await client.ask("UIDL")]).toEqual(["+OK 0 0", [], []]);
    await client.say("QUIT");
    expect(await left(port)).toEqual(["LATER"]);
  });

  test("a defective command is refused, and the session goes on", async () => {
    const client = await logIn((await start(["ONE"])).port, "1ABRK");
    const numbers = [
      "RETR",
      "RETR 0",
      "RETR 2",
      "RETR -1",
      "RETR 1e0",
      "DELE x",
      "LIST 2",
      "UIDL 0",
      "TOP 1",
      "TOP 1 -1",
    ];
    for (const line of [...numbers, "", "\xff\0", "USER 1ACAR", "STLS"])
      expect(await client.say(line)).toMatch(REFUSED);
    expect(await client.say("NOOP")).toMatch(OK);
  });

  test("commands may come in pieces, or all at once before the client shuts its side", async () => {
    const { port, outputs } = await start(["ONE", "TWO"]);
    const client = await dial(port);
    client.socket.write("USER 1ABRK\nPASS DEMO");
    await client.read();
    const times = 2000;
    client.socket.end(`PASS\r\n${"RETR 1\r\n".repeat(times)}DELE 1\r\nQUIT\r\nDELE 2\r\n`);
    await client.read();
    const bodies = new Set();
    for (let count = 0; count < times; count++) bodies.add(`${bodyOf(unstuffed(await client.readBlock()))}`);
    expect([...bodies]).toEqual([`${outputs[0]}`]);
    expect([await client.read(), await client.read()]).toEqual([expect.stringMatching(OK), "+OK Goodbye."]);
    expect(await client.read()).toBeUndefined();
    expect(await left(port)).toEqual(["TWO"]);
  });
});

describe("deleting", () => {
  test("DELE hides a mail and keeps the numbers, and RSET brings it back", async () => {
    const { port } = await start(["ONE", "TWO"]);
    const client = await logIn(port, "1ABRK");
    const [, second] = await client.ask("LIST");
    await client.say("DELE 1");
    expect(await client.ask("LIST")).toEqual([second]);
    expect(await client.say("STAT")).toBe(`+OK 1 ${second.split(" ")[1]}`);
    for (const line of ["RETR 1", "DELE 1", "TOP 1 0", "UIDL 1"]) expect(await client.say(line)).toMatch(REFUSED);
    await client.say("RSET");
    await client.say("QUIT");
    expect(await left(port)).toEqual(["ONE", "TWO"]);
  });

  test.each(["end", "resetAndDestroy"])("leaving by %s deletes nothing, and frees the mailbox", async (how) => {
    const { port } = await start(["ONE"]);
    const client = await logIn(port, "1ABRK");
    await client.say("DELE 1");
    client.socket[how]();
    expect(await eventually(() => left(port))).toEqual(["ONE"]);
  });

  test("a storage error at QUIT is told, and deletes nothing", async () => {
    const { port, centre, lines } = await start(["ONE", "TWO"]);
    const client = await logIn(port, "1ABRK");
    await client.say("DELE 1");
    await client.say("DELE 2");
    const { outputs } = centre.store;
    const original = outputs.markDelivered.bind(outputs);
    vi.spyOn(outputs, "markDelivered")
      .mockImplementationOnce(original)
      .mockImplementationOnce(() => {
        throw new Error("The disk is full");
      });
    expect(await client.say("QUIT")).toMatch(/^-ERR \[SYS\/TEMP\]/);
    expect(lines.join()).toContain("The disk is full");
    expect(await left(port)).toEqual(["ONE", "TWO"]);
  });

  test("a UID lasts from session to session, but the same mail after a reset has another", async () => {
    const { port, centre, mail, outputs } = await start(["ONE"]);
    async function uids() {
      const client = await logIn(port, "1ABRK");
      return client.ask("UIDL").finally(() => client.say("QUIT"));
    }
    const before = await uids();
    expect(before).toEqual([expect.stringMatching(/^1 [!-~]{1,70}$/)]);
    expect(await uids()).toEqual(before);
    resetCentre(centre);
    expect(mail(echo("ONE"))).toEqual(outputs[0]);
    expect(await uids()).toEqual([expect.not.stringContaining(before[0])]);
  });

  test("a session from before a reset neither reads nor deletes what has come since", async () => {
    const { port, centre, mail } = await start(["ONE"]);
    const client = await logIn(port, "1ABRK");
    resetCentre(centre);
    mail(message("1ACAR", "TCC", { text1: "PRIVATE" }));
    expect(await client.say("RETR 1")).toMatch(/^-ERR .*reset/);
    await client.say("DELE 1");
    await client.say("QUIT");
    expect(await left(port, "1ACAR")).toEqual(["PRIVATE"]);
  });
});

describe("logging in", () => {
  const own = { role: "broker", name: "OWN", password: "Own-Pass", mailAddress: "BOX7@EXAMPLE.TEST" };
  const registry = { users: { "1AOWN": own } };

  test.each(["1AOWN", "1aown", "1AOWN001", "BOX7@example.test"])("%s opens that user's mailbox alone", async (name) => {
    const { port } = await start(["ONE"], { registry });
    const client = await logIn(port, name, own.password);
    expect([client.welcome, await client.say("STAT")]).toEqual(["+OK This is the mailbox of 1AOWN.", "+OK 0 0"]);
    expect(await client.say("RETR 1")).toMatch(REFUSED);
  });

  test("a wrong name and a wrong password get the same answer, and neither is logged", async () => {
    const { port, lines } = await start(["ONE"], { registry });
    const answers = new Set();
    for (const login of ["1ABRK Own-Pass", "1ABRK demopass", "1ABRK ", "1ABRK002 DEMOPASS", "DEMOPASS 1ABRK"]) {
      const client = await logIn(port, ...login.split(" "));
      answers.add(client.welcome);
      expect(await client.say("RETR 1")).toMatch(REFUSED);
    }
    expect([...answers]).toEqual([expect.stringMatching(/^-ERR \[AUTH\]/)]);
    expect(lines).toHaveLength(5);
    expect(lines.join()).not.toMatch(/demopass|own-pass/i);
  });

  test("only CAPA, USER and QUIT come before a name", async () => {
    const client = await dial((await start(["ONE"])).port);
    expect(client.greeting).toMatch(OK);
    expect(await client.ask("CAPA")).toEqual(expect.arrayContaining(["USER", "UIDL", "TOP"]));
    for (const line of ["PASS DEMOPASS", "USER", "STAT", "RETR 1"]) expect(await client.say(line)).toMatch(REFUSED);
    expect([await client.say("QUIT"), await client.read()]).toEqual(["+OK Goodbye.", undefined]);
  });

  test("a mailbox has one session at a time, under whatever name", async () => {
    const { port } = await start();
    const first = await logIn(port, "1ABRK");
    for (const name of ["1ABRK001", "1abrk@mail.test.naccs6"]) {
      const other = await logIn(port, name);
      expect(other.welcome).toMatch(/^-ERR \[IN-USE\]/);
      await other.say("QUIT");
    }
    expect((await logIn(port, "1ACAR")).welcome).toMatch(OK);
    await first.say("QUIT");
    expect((await logIn(port, "1ABRK")).welcome).toMatch(OK);
  });
});

describe("limits", () => {
  test.each(["", "\r\nQUIT\r\n"])("a line that is too long ends the session, followed by %j", async (rest) => {
    const { port } = await start(["ONE"]);
    const client = await logIn(port, "1ABRK");
    await client.say("DELE 1");
    client.socket.write("X".repeat(rest ? LIMITS.lineBytes : 1_000_000) + rest);
    expect([await client.read(), await client.read()]).toEqual([expect.stringMatching(/^-ERR .*16384/), undefined]);
    expect(await left(port)).toEqual(["ONE"]);
  });

  test("an idle client is told, and cut off", async () => {
    const client = await dial((await start([], { limits: { idleMs: 20 } })).port);
    expect([await client.read(), await client.read()]).toEqual([expect.stringMatching(/^-ERR Idle/), undefined]);
  });

  test("a surplus connection is refused until another ends", async () => {
    const { port } = await start([], { limits: { connections: 1 } });
    const first = await dial(port);
    const surplus = await dial(port);
    expect([surplus.greeting, await surplus.read()]).toEqual([expect.stringMatching(/^-ERR .*limit is 1/), undefined]);
    await first.say("QUIT");
    expect((await dial(port)).greeting).toMatch(OK);
  });

  test("a port in use is an error, and closing ends the sessions", async () => {
    const { port, centre, close } = await start();
    await expect(listenPop3({ centre, host: LOOPBACK, port })).rejects.toMatchObject({ code: "EADDRINUSE" });
    const client = await logIn(port, "1ABRK");
    await close();
    expect(await client.read()).toBeUndefined();
  });
});
