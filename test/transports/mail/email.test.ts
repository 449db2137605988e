import { existsSync, rmSync, writeFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { restoreSnapshot, takeSnapshot } from "../../../src/centre/control/state.js";
import { createCentre } from "../../../src/index.js";
import { Log } from "../../../src/transports/log.js";
import { startCourier } from "../../../src/transports/mail/smtp-out.js";
import { naccs, startServer } from "../../support/cli.js";
import { serveConsole } from "../../support/console.js";
import { bkr, brr, refusal, requestNumber } from "../../support/messages/booking.js";
import { gatewayListener, splitMail } from "../../support/smtp.js";
import { message, START, TestCentre } from "../../support/test-centre.js";
import { Client, TestSpool } from "../spool/test-spool.js";

const emailAddresses = ["First@forwarder.example", "second@forwarder.example"];
const messages = [message("1AFWD", "BRR", brr({ emailAddresses })), message("1ACAR", "BRA", refusal())];
const FILES = [expect.stringMatching(/^\d{10}_SZZ6070\.eml$/), expect.stringMatching(/^\d{10}_SZZ6070\.eml$/)];

const sendAll = (centre) =>
  messages.flatMap((bytes) => centre.sendBytes(bytes).exchange.emails.map((email) => email.bytes));
const split = (bytes) => splitMail(bytes.toString("latin1"));
const expected = () => sendAll(new TestCentre());
const filed = (spool) => spool.list("email").map((name) => spool.read("email", name));

function read(bytes) {
  const { headers, body } = split(bytes);
  const words = headers.find((header) => header.startsWith("Subject: ")).matchAll(/=\?UTF-8\?B\?(.*?)\?=/g);
  const subject = [...words].map(([, word]) => Buffer.from(word, "base64")).join("");
  const escaped = body.toString().replaceAll("=\r\n", "").replaceAll("%", "%25").replaceAll("=", "%");
  return { headers, subject, lines: decodeURIComponent(escaped).split("\r\n") };
}

function courierOf({ centre }, { port }) {
  const logged = [];
  const courier = startCourier({ centre, log: new Log((line) => logged.push(line)) }, { host: "127.0.0.1", port });
  onTestFinished(() => courier.close());
  return { ...courier, logged };
}

test("an e-mail says its output in words, in seven bits, and the same way each time", () => {
  const [first, second] = expected();
  const { headers, subject, lines } = read(first);
  expect(headers).toEqual(
    expect.arrayContaining([
      "Date: Wed, 01 Apr 2026 10:00:00 +0900",
      "To: First@forwarder.example",
      "Message-ID: <202604011000.2.1@MAIL.TEST.NACCS6>",
    ]),
  );
  expect(subject).toBe(`船腹予約NG回答情報 ${requestNumber}`);
  expect(lines).toEqual(expect.arrayContaining(["記事（ブッキングNG用）: 満船のため", "コンテナ本数[1]: 2"]));
  expect(first.toString("latin1")).toMatch(/^([ -~]{0,78}\r\n)+$/);
  expect(read(second).headers).toContain("Message-ID: <202604011000.2.2@MAIL.TEST.NACCS6>");
  expect(expected()).toEqual([first, second]);
});

test("users' text stays in the body, as it was", () => {
  const centre = new TestCentre();
  centre.sendBytes(messages[0]);
  const remarks = `Bcc: a@b.example =41 100% ${"あ".repeat(50)}`;
  const { headers, lines } = read(
    centre.accepts("1ACAR", "BKR", bkr({ requestNumber, remarks })).exchange.emails[0].bytes,
  );
  expect(headers).toHaveLength(8);
  expect(lines).toContain(`記事: ${remarks}`);
});

test("the spool files each e-mail once, whatever the encoding of outputs, and even after a restore", async () => {
  const spool = new TestSpool();
  const { centre } = spool.testCentre;
  sendAll(spool.testCentre);
  const snapshot = takeSnapshot(centre);
  await spool.drain({ encoding: "Shift_JIS" });
  expect(spool.list("email")).toEqual(FILES);
  expect(filed(spool)).toEqual(expected());

  restoreSnapshot(centre, snapshot);
  await spool.drain();
  expect(spool.list("email")).toEqual(FILES);
});

test("a server that stops between the commit and the rename leaves each e-mail to the next, once", async () => {
  const spool = new TestSpool();
  const stop = spool.watch();
  writeFileSync(spool.path("email"), "in the way");
  spool.drop("a", ...messages);
  await expect.poll(() => spool.lines.join(), { interval: 10, timeout: 30_000 }).toContain("cannot go on");
  await stop();
  expect(spool.list(".work", "staged")).toHaveLength(2);

  rmSync(spool.path("email"));
  await spool.drain();
  expect(filed(spool)).toEqual(expected());
});

test("SYG knows nothing of e-mail", () => {
  const centre = new TestCentre();
  sendAll(centre);
  centre.refuses("1AFWD", "SYG", { request: "SZZ6070" }, expect.stringMatching(/^E/));
});

test("e-mail waits for a named server that is down, and then goes once", async () => {
  let isDown = true;
  const gateway = await gatewayListener((step) => (isDown && step === "connect" ? "421 later" : undefined));
  const spool = new TestSpool();
  sendAll(spool.testCentre);
  const courier = courierOf(spool.testCentre, gateway);
  await courier.flush();
  await spool.drain({ hasEmailServer: true });
  expect([gateway.mails, existsSync(spool.path("email"))]).toEqual([[], false]);

  isDown = false;
  await expect.poll(() => courier.flush().then(() => gateway.mails.length)).toBe(2);
  await courier.flush();
  expect(gateway.mails).toEqual(expected().map(split));
  expect(gateway.commands).toContain("RCPT TO:<First@forwarder.example>");
});

test.each(["RCPT", "."])("an e-mail that is rejected at %s goes to the folder, and holds up no other", async (at) => {
  let count = 0;
  const gateway = await gatewayListener((step) => (step === at && count++ === 0 ? "550 no" : undefined));
  const spool = new TestSpool();
  const [first, second] = sendAll(spool.testCentre);
  const courier = courierOf(spool.testCentre, gateway);
  await courier.flush();
  await spool.drain({ hasEmailServer: true });
  expect(gateway.mails).toEqual([split(second)]);
  expect(gateway.commands.includes("RSET")).toBe(at === "RCPT");
  expect(filed(spool)).toEqual([first]);
  expect(courier.logged).toEqual([expect.stringContaining("First@forwarder.example was rejected")]);
});

test("serve sends to --email-server, and the journal and a replay show the e-mail", async () => {
  const [gateway, client] = [await gatewayListener(), new Client()];
  client.drop("a", ...messages);
  const server = await startServer([
    "--spool",
    client.root,
    "--clock",
    START,
    "--once",
    "--email-server",
    `127.0.0.1:${gateway.port}`,
  ]);
  expect(await server.exited).toBe(0);
  expect(gateway.mails).toEqual(expected().map(split));
  expect(existsSync(client.path("email"))).toBe(false);

  const journal = naccs(["journal", "--db", client.path("naccs.db")]);
  expect(journal.stdout).toContain("E-mail of SZZ6070 to First@forwarder.example (delivered)");
  const replay = naccs(["replay", client.path("processed", "a"), "--out", client.path("out")]);
  expect(replay.stdout).toContain("e-mail to First@forwarder.example");
  const names = client.list("out").filter((name) => name.endsWith(".eml"));
  expect(names.map((name) => client.read("out", name))).toEqual(expected());
});

test("--email-server needs a port", () => {
  const { status, stderr } = naccs(["serve", "--spool", new Client().root, "--once", "--email-server", "localhost"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("Give a host and a port")]);
});

test("the library gives e-mail apart from the outputs", () => {
  const centre = createCentre({ clock: START });
  onTestFinished(() => centre.close());
  const [, reply] = messages.map((bytes) => centre.send(bytes));
  expect(reply.outputs.map(({ code }) => code)).toEqual(["*SBRA", "SZZ6070"]);
  expect(reply.emails).toEqual(expected().map((bytes, index) => ({ to: emailAddresses[index], bytes })));
  expect(centre.journal()[1]).toMatchObject({ outputs: reply.outputs, emails: reply.emails });
});

test("the console lists a message's e-mail to download", async () => {
  const { centre, url } = await serveConsole();
  const [first] = sendAll(centre);
  const page = await (await fetch(`${url}/journal/2`)).text();
  const [, path] = /href="([^"]+)" aria-label="Download the e-mail to First@/.exec(page);
  const download = await fetch(url + path);
  expect(download.headers.get("Content-Disposition")).toMatch(/SZZ6070\.eml"$/);
  expect(Buffer.from(await download.arrayBuffer())).toEqual(first);
});
