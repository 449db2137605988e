import { expect, onTestFinished, test, vi } from "vitest";
import { faultInjection } from "../../../src/centre/control/faults.js";
import { encodeEucJp } from "../../../src/encoding/encodings.js";
import { Log } from "../../../src/transports/log.js";
import { mailOf } from "../../../src/transports/mail/format.js";
import { startCourier } from "../../../src/transports/mail/smtp-out.js";
import { headerItems } from "../../../src/wire/header.js";
import { spanOf } from "../../../src/wire/record.js";
import { recall } from "../../support/messages/corrections.js";
import { mfr } from "../../support/messages/manifest.js";
import { readOutput } from "../../support/reply.js";
import { gatewayListener, splitMail } from "../../support/smtp.js";
import { layouts, message, TestCentre } from "../../support/test-centre.js";

const user = ({ port }, settings = {}) => ({
  role: "agent",
  password: "DEMOPASS",
  delivery: { via: "smtp", host: "127.0.0.1", port },
  ...settings,
});
const centreOf = (users) => new TestCentre({ registry: { users } });
const echoes = ({ mails }) => mails.map(({ body }) => readOutput(layouts, body).items.text1);

function sendTexts(centre, ...texts) {
  return texts.map((text1) => centre.accepts("1AAGT", "TCC", { text1 }).outputs[0].bytes);
}

function courierOf({ centre }) {
  const logged = [];
  const courier = startCourier({ centre, log: new Log((line) => logged.push(line)) });
  onTestFinished(() => courier.close());
  return { ...courier, logged };
}

/** Stops the time that retries and delays go by, and gives what moves it. */
function stopTime() {
  vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  return (ms) => vi.advanceTimersByTimeAsync(ms);
}

const until = (read) => expect.poll(read, { interval: 5, timeout: 30_000 });

test("a server that knows only HELO gets each output as one mail, unencoded, in order and once", async () => {
  const gateway = await gatewayListener();
  const centre = centreOf({ "1AAGT": user(gateway, { mailAddress: "BOX@EXAMPLE.TEST" }) });
  const courier = courierOf(centre);
  const outputs = sendTexts(centre, "FIRST", ".DOT");
  await until(() => gateway.commands.at(-1)).toBe("QUIT");
  await courier.flush();

  const envelope = ["MAIL FROM:<NACCS@MAIL.TEST.NACCS6>", "RCPT TO:<BOX@EXAMPLE.TEST>", "DATA"];
  expect(gateway.commands).toEqual(["HELO MAIL.TEST.NACCS6", ...envelope, ...envelope, "QUIT"]);
  expect(gateway.mails.map(({ body }) => body)).toEqual(outputs);
  expect(gateway.mails[0].headers).toEqual([
    "Date: Wed, 01 Apr 2026 10:00:00 +0900",
    "From: NACCS@MAIL.TEST.NACCS6",
    "To: BOX@EXAMPLE.TEST",
    "Message-ID: <202604011000.1@MAIL.TEST.NACCS6>",
    "Subject: 00000-0000-0000",
    "Mime-Version: 1.0",
    'Content-Type: Text/plain; charset="EUC-JP"',
    "Content-Transfer-Encoding: 8bit",
  ]);
});

test("EUC-JP goes as it is", async () => {
  const gateway = await gatewayListener();
  const centre = centreOf({ "1ACAR": user(gateway, { role: "carrier", carrier: "DEMO" }) });
  centre.accepts("1ACAR", "MFR", mfr({ remarks: "取扱注意" }));
  const [, recalled] = centre.accepts("1ACAR", "CMF11", recall()).outputs;
  await courierOf(centre).flush();
  expect(gateway.mails.at(-1).body).toEqual(recalled.bytes);
  expect(gateway.mails.at(-1).body.includes(encodeEucJp("取扱注意"))).toBe(true);
});

test.each(["connect", "HELO", "MAIL", "RCPT", "DATA", "."])("a failure at %s is retried", async (failing) => {
  let isDown = true;
  const gateway = await gatewayListener((step) => (isDown && step === failing ? "451 not now" : undefined));
  const centre = centreOf({ "1AAGT": user(gateway) });
  sendTexts(centre, "FIRST", "SECOND");
  const first = courierOf(centre);
  await first.flush();
  await first.close();
  expect(first.logged).toEqual([expect.stringMatching(/^smtp to 1AAGT at .*451 not now/)]);

  isDown = false;
  await courierOf(centre).flush();
  expect(echoes(gateway)).toEqual(["FIRST", "SECOND"]);
});

test("the pause between attempts doubles, up to ten seconds", async () => {
  const pass = stopTime();
  let attempts = 0;
  const gateway = await gatewayListener((step) => (step === "connect" && ++attempts < 9 ? "421 busy" : undefined));
  const centre = centreOf({ "1AAGT": user(gateway) });
  sendTexts(centre, "LATE");
  const courier = courierOf(centre);
  await courier.flush();
  const reading = vi.spyOn(centre.centre.store.outputs, "waitingFor");
  for (const pause of [260, 500, 1000, 2000, 4000, 8000, 10_000, 10_000]) {
    reading.mockClear();
    await pass(pause - 20);
    expect(reading).not.toHaveBeenCalled();
    await pass(20);
    expect(reading).toHaveBeenCalled();
    await courier.flush();
  }
  expect(echoes(gateway)).toEqual(["LATE"]);
});

test("a server that takes one mail on each connection gets them all", async () => {
  let mails = 0;
  const gateway = await gatewayListener((step) => {
    if (step === "connect") mails = 0;
    return step === "MAIL" && mails++ > 0 ? "421 one is enough" : undefined;
  });
  const centre = centreOf({ "1AAGT": user(gateway) });
  sendTexts(centre, "A", "B", "C");
  await courierOf(centre).flush();
  expect(echoes(gateway)).toEqual(["A", "B", "C"]);
});

test("a silent server holds up neither another user nor the stop", async () => {
  const [silent, gateway] = [await gatewayListener((step) => (step === "." ? "" : undefined)), await gatewayListener()];
  const centre = centreOf({ "1AAGT": user(silent), "2AAGT": user(gateway) });
  sendTexts(centre, "STUCK");
  const courier = courierOf(centre);
  await until(() => silent.commands).toContain("DATA");
  centre.accepts("2AAGT", "TCC", { text1: "FREE" });
  await until(() => echoes(gateway)).toEqual(["FREE"]);
  await courier.close();
  expect(courier.logged).toEqual([]);
  expect(centre.accepts("1AAGT", "SYG", { request: "REF" }).items.count).toBe("1");
});

test("a delayed reply goes when it is due", async () => {
  const pass = stopTime();
  const gateway = await gatewayListener();
  const centre = centreOf({ "1AAGT": user(gateway) });
  centre.centre.store.faults.insert(faultInjection.parse({ fault: "delay", seconds: 5 }));
  sendTexts(centre, "DELAYED", "PROMPT");
  const courier = courierOf(centre);
  await pass(4999);
  await courier.flush();
  expect(echoes(gateway)).toEqual(["PROMPT"]);
  await pass(1);
  await courier.flush();
  expect(echoes(gateway)).toEqual(["PROMPT", "DELAYED"]);
});

test("SYG lists and fetches what waits for an unreachable user, and that is not mailed later", async () => {
  let isDown = true;
  const gateway = await gatewayListener(() => (isDown ? "421 down" : undefined));
  const centre = centreOf({ "1AAGT": user(gateway) });
  const outputs = sendTexts(centre, "FIRST", "SECOND");
  const courier = courierOf(centre);
  await courier.flush();

  const syg = (request) => centre.centre.receiveAll(message("1AAGT", "SYG", { request }), "test", "http")[0].outputs;
  expect(readOutput(layouts, syg("REF")[0].bytes).lines.slice(1)).toEqual(["   1", "*CTCC  ", "   2"]);
  expect(
    syg("*CTCC")
      .map(({ bytes }) => bytes)
      .slice(1),
  ).toEqual(outputs);
  isDown = false;
  await courier.flush();
  expect(gateway.mails).toEqual([]);
});

test("a mail that is rejected for good lets the next go, and SYG has it sent again", async () => {
  let dots = 0;
  const gateway = await gatewayListener((step) => (step === "." && dots++ === 0 ? "554 no thanks" : undefined));
  const centre = centreOf({ "1AAGT": user(gateway) });
  sendTexts(centre, "REJECTED", "NEXT");
  const courier = courierOf(centre);
  await courier.flush();
  expect(echoes(gateway)).toEqual(["NEXT"]);
  expect(courier.logged).toEqual([expect.stringMatching(/held for SYG .*554 no thanks/)]);

  centre.accepts("1AAGT", "SYG", { request: "*CTCC" });
  await courier.flush();
  expect(echoes(gateway)).toEqual(["NEXT", "REJECTED", undefined]);
});

test.each(["貨物".repeat(16), "=?UTF-8?B?QQ==?=", "A\rBcc: x@example.test"])("the subject %j stays text", (subject) => {
  const centre = centreOf({ "1AAGT": user({ port: 1 }, { mailAddress: "A@EXAMPLE.TEST, B@EXAMPLE.TEST" }) });
  const [output] = centre.accepts("1AAGT", "TCC").exchange.outputs;
  const { start, end } = spanOf(headerItems(layouts, "output"), "subject");
  encodeEucJp(subject).copy(output.bytes.fill(" ", start, end), start);

  const { headers, body } = splitMail(mailOf(centre.centre, output).toString("latin1"));
  const words = headers[4].replace("Subject: ", "").split("\r\n ");
  const decoded = words.map((word) => Buffer.from(/^=\?UTF-8\?B\?([\w+/=]{1,56})\?=$/.exec(word)[1], "base64"));
  expect(decoded.join("")).toBe(subject);
  expect(headers).toHaveLength(8);
  expect(headers[2]).toBe("To: 1AAGT@MAIL.TEST.NACCS6");
  expect(body).toEqual(output.bytes);
});

test("idle users cost the courier no queries", async () => {
  const pass = stopTime();
  const queriesFor = async (count) => {
    const users = Array.from({ length: count }, (_, serial) => [`U${1000 + serial}`, user({ port: 1 })]);
    const centre = centreOf(Object.fromEntries(users));
    const { close } = courierOf(centre);
    const statement = vi.spyOn(centre.database, "statement");
    await pass(1000);
    await close();
    return statement.mock.calls.length;
  };
  const forOne = await queriesFor(1);
  expect(forOne).toBeGreaterThan(0);
  expect(await queriesFor(200)).toBe(forOne);
});
