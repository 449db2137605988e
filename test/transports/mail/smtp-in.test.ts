import { createTransport } from "nodemailer";
import { expect, onTestFinished, test } from "vitest";
import { LIMITS } from "../../../src/transports/listener.js";
import { Log } from "../../../src/transports/log.js";
import { listenSmtp } from "../../../src/transports/mail/smtp-in.js";
import { amr } from "../../support/messages/advance-filing.js";
import { mfr } from "../../support/messages/manifest.js";
import { readOutput } from "../../support/reply.js";
import { dialSmtp, gatewayHeaders } from "../../support/smtp.js";
import { layouts, message, TestCentre } from "../../support/test-centre.js";

const ACCEPTED = "250 Committed: 1 accepted, 0 refused";
const tcc = (text1 = "HELLO", header = {}) => message("1ACAR", "TCC", { text1 }, header);

/** Strict, so that a byte added or lost on the way is a refusal. */
async function start(limits = {}, registry = undefined) {
  const { centre, database } = new TestCentre({ strict: true, registry });
  const logged = [];
  const log = new Log((line) => logged.push(line));
  const listener = await listenSmtp({ centre, log, host: "127.0.0.1", port: 0, limits: { ...LIMITS, ...limits } });
  onTestFinished(() => listener.close());
  const mailbox = () => centre.store.outputs.waiting("mailbox", 99).map(({ bytes }) => readOutput(layouts, bytes));
  const echoes = () => mailbox().map(({ items }) => items.text1);
  return { centre, database, logged, port: listener.port, client: await dialSmtp(listener.port), echoes };
}

test("a gateway's mails, several on a connection, are each answered once committed", async () => {
  const { client, echoes, logged } = await start();
  expect(client.greeting).toMatch(/^220 /);
  expect(await client.mail(tcc("FIRST"))).toBe(ACCEPTED);
  expect(echoes()).toEqual(["FIRST"]);

  for (const command of ["MAIL FROM:gw@example.test", "RCPT TO:NACCS@MAIL.PROD.NACCS6"]) {
    expect(await client.say(command)).toMatch(/^250 /);
  }
  expect(await client.say("DATA")).toMatch(/^354 /);
  expect(await client.endMail(Buffer.concat([tcc(".DOT"), tcc("..")]))).toBe("250 Committed: 2 accepted, 0 refused");
  expect(await client.say("QUIT")).toMatch(/^221 /);
  expect(echoes()).toEqual(["FIRST", ".DOT", ".."]);
  expect(logged.join()).toContain("smtp: 1ACAR TCC 00000");
  expect(logged.join()).not.toContain("DEMOPASS");
});

test.each([
  ["<gw@example.test> BODY=8BITMIME", "<NACCS@MAIL.TEST.NACCS6>"],
  [" gw@example.test SIZE=900", " naccs@mail.test.naccs6"],
  ["1ACAR", "NACCS"],
  ["<>", "<someone@elsewhere.test>"],
])("mail from %s to %s goes to the centre, and nowhere else", async (from, to) => {
  const { client, echoes, centre } = await start();
  await client.startMail(from, to);
  expect(await client.endMail(tcc())).toBe(ACCEPTED);
  expect(echoes()).toEqual(["HELLO"]);
  expect(centre.store.outputs.hasUndelivered("smtp")).toBe(false);
});

test.each(["8bit", "base64", "quoted-printable"])(
  "EUC-JP from an EHLO client arrives whole in %s",
  async (encoding) => {
    const { port, centre } = await start();
    const bytes = message("1ACAR", "MFR", mfr({ remarks: "水濡れ厳禁" }));
    const content =
      encoding === "8bit"
        ? { raw: Buffer.concat([Buffer.from(gatewayHeaders()), bytes]) }
        : { text: { content: bytes, contentTransferEncoding: encoding } };
    const envelope = { from: "gw@example.test", to: "NACCS@MAIL.TEST.NACCS6" };
    const { response } = await createTransport({ host: "127.0.0.1", port }).sendMail({ envelope, ...content });
    expect(response).toBe(ACCEPTED);
    expect(centre.store.journal.get({ id: 1 }).message).toContain("\r\n水濡れ厳禁 ");
  },
);

test.each([
  ["no headers", "", tcc()],
  ["an empty list of headers", "\r\n", tcc()],
  ["a folded header", "content-transfer-encoding:\r\n BASE64 (of EUC-JP)\r\n\r\n", tcc().toString("base64")],
  ["soft line breaks", gatewayHeaders("Quoted-Printable"), tcc().toString().replace("HELLO", "H=45L=\r\nL=4f")],
])("a mail with %s is read", async (_, headers, body) => {
  const { client, echoes } = await start();
  expect(await client.mail(body, headers)).toBe(ACCEPTED);
  expect(echoes()).toEqual(["HELLO"]);
});

test("a refused message is committed too, and the reply names its code", async () => {
  const { client } = await start();
  const wrong = tcc("HELLO", { password: "WRONG" });
  expect(await client.mail(Buffer.concat([tcc(), wrong]))).toBe(
    "250 Committed: 1 accepted, 1 refused, the first with A0004",
  );
});

test.each([
  ["does not start with a message header", gatewayHeaders(), "Dear NACCS,"],
  ["does not start with a message header", "Subject:empty", ""],
  ["is not base64", gatewayHeaders("base64"), "QUJD*"],
  ['is "x-uuencode"', gatewayHeaders("x-uuencode"), tcc()],
  ["is multipart", "Content-Type: multipart/mixed; boundary=b\r\n\r\n", tcc()],
])("554 says that it %s, and the connection goes on", async (reason, headers, body) => {
  const { client, echoes } = await start();
  expect(await client.mail(body, headers)).toMatch(new RegExp(`^554 .*${reason}`));
  expect(await client.mail(tcc("NEXT"))).toBe(ACCEPTED);
  expect(echoes()).toEqual(["NEXT"]);
});

test("a storage error gets 451, and the mail can be sent again", async () => {
  const { client, database, echoes } = await start();
  database.statement("PRAGMA query_only = ON").run();
  expect(await client.mail(tcc())).toMatch(/^451 .*send it again/);
  database.statement("PRAGMA query_only = OFF").run();
  expect(await client.mail(tcc())).toBe(ACCEPTED);
  expect(echoes()).toEqual(["HELLO"]);
});

test("a mail that is cut off before its dot has no effect", async () => {
  const { client, port, echoes } = await start();
  await client.startMail();
  client.socket.end(gatewayHeaders() + tcc("CUT"));
  expect(await client.reply()).toBeUndefined();
  expect(await (await dialSmtp(port)).mail(tcc())).toBe(ACCEPTED);
  expect(echoes()).toEqual(["HELLO"]);
});

test.each([
  ["has no end", "A".repeat(3000)],
  ["has ended", `${tcc().toString().repeat(5)}.\r\n`],
])("an oversized mail that %s is refused at once", async (_, data) => {
  const { client, echoes } = await start({ requestBytes: 2000 });
  expect(await client.say("EHLO gateway")).toMatch(/8BITMIME.*SIZE 2000/s);
  expect(await client.say("MAIL FROM:gw@example.test SIZE=2001")).toMatch(/^552 .*2000/);
  await client.startMail();
  client.write(data);
  expect(await client.reply()).toMatch(/^552 .*at most 2000 bytes/);
  expect(await client.reply()).toBeUndefined();
  expect(echoes()).toEqual([]);
});

test("an endless command is refused", async () => {
  const { client } = await start({ lineBytes: 100 });
  client.write("A".repeat(101));
  expect(await client.reply()).toMatch(/^421 .*at most 100 bytes/);
  expect(await client.reply()).toBeUndefined();
});

test("an idle connection is closed", async () => {
  const { client } = await start({ idleMs: 30 });
  expect(await client.reply()).toMatch(/^421 .*0.03 seconds/);
  expect(await client.reply()).toBeUndefined();
});

test("a surplus connection is refused until another ends", async () => {
  const { client, port } = await start({ connections: 1 });
  const surplus = await dialSmtp(port);
  expect(surplus.greeting).toMatch(/^421 At most 1 connections/);
  expect(await surplus.reply()).toBeUndefined();
  await client.say("QUIT");
  expect(await (await dialSmtp(port)).mail(tcc())).toBe(ACCEPTED);
});

test("work that falls due between two mails is logged", async () => {
  const { client, logged } = await start({}, { officer: [{ on: "filing", notice: "HLD" }] });
  await client.mail(message("1ACAR", "AMR", amr()));
  await client.mail(tcc("NEXT"));
  expect(logged.join()).toMatch(/AMR.*\(officer\).*TCC/s);
});

test("a port that is taken is an error for the caller", async () => {
  const { centre, port } = await start();
  const second = listenSmtp({ centre, log: new Log(() => {}), host: "127.0.0.1", port });
  await expect(second).rejects.toMatchObject({ code: "EADDRINUSE" });
});
