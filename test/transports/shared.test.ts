import { describe, expect, onTestFinished, test } from "vitest";
import { faultInjection } from "../../src/centre/control/faults.js";
import { listenHttp } from "../../src/transports/http/server.js";
import { LOOPBACK } from "../../src/transports/listener.js";
import { Log } from "../../src/transports/log.js";
import { listenPop3 } from "../../src/transports/mail/pop3.js";
import { listenSmtp } from "../../src/transports/mail/smtp-in.js";
import { startCourier } from "../../src/transports/mail/smtp-out.js";
import { amr } from "../support/messages/advance-filing.js";
import { bib } from "../support/messages/records.js";
import { readOutput } from "../support/reply.js";
import { layouts, message, TestCentre } from "../support/test-centre.js";
import { DRIVERS, mail, spool, startGateway, twoWay, usersWith } from "./drivers.js";
import { echo, eventually, gist, newVessel, TestSpool } from "./spool/test-spool.js";

const SENDERS = ["1ABRK", "1ACAR", "1AWHS"];

/** Its notice goes to 1ACAR, and a copy to customs, 1ACUS. */
const filing = message("1ACAR", "AMR", amr());
const syg = (request) => message("1ACAR", "SYG", { request });

const read = (bytes) => readOutput(layouts, bytes);
const codes = (outputs) => outputs.map((bytes) => read(bytes).code);

/** One centre with every transport on, so that an output that strays is seen. `deliveries` go into its registry. */
async function start(driver, deliveries = {}) {
  const gateway = await startGateway();
  // Two-way is the one transport that is never the default way back.
  const senders = driver === twoWay ? Object.fromEntries(SENDERS.map((user) => [user, twoWay])) : {};
  const users = usersWith({ ...senders, ...deliveries }, gateway);
  const folders = new TestSpool({ registry: { users } });
  const { centre } = folders.testCentre;
  const parts = { centre, log: new Log(() => {}), host: LOOPBACK, port: 0 };
  const ports = {};
  for (const [name, listen] of Object.entries({ http: listenHttp, smtp: listenSmtp, pop3: listenPop3 })) {
    const { port, close } = await listen(parts);
    onTestFinished(close);
    ports[name] = port;
  }
  const courier = startCourier(parts);
  onTestFinished(courier.close);
  folders.watch();
  const site = { folders, ports, gateway, responses: [] };

  /** Takes all that is due to a user, and proves that none of it went another way. */
  async function take(user, way = driver) {
    await courier.flush();
    await eventually(() => expect(centre.store.outputs.waiting("spool", 1)).toEqual([]));
    for (const other of DRIVERS) {
      if (other !== way) expect(codes(await other.take(site, user)), `by ${other.name}`).toEqual([]);
    }
    return way.take(site, user);
  }

  return {
    take,
    /** Waits for outputs that are not due yet. */
    next: (user, way = driver) =>
      eventually(async () => {
        const outputs = await way.take(site, user);
        expect(outputs).not.toEqual([]);
        return outputs;
      }),
    send: (...messages) => driver.send(site, Buffer.concat(messages)),
    order: (fault) => centre.store.faults.insert(faultInjection.parse(fault)),
  };
}

/** What a user gets from a centre that has no transport. */
function directly(user, ...messages) {
  const outputs = new TestCentre().sendFile(Buffer.concat(messages)).flatMap((reply) => reply.outputs);
  return outputs.filter(({ to }) => to === user).map(({ bytes }) => bytes);
}

describe.each(DRIVERS.map((driver) => [driver.name, driver]))("%s", (_, driver) => {
  test("carries the centre's bytes, dots and all, one way and once", async () => {
    const { send, take } = await start(driver);
    const check = message("1ABRK", "TCC", { text1: ".ONE", text2: ".", print: "Y" });
    await send(check);
    const outputs = await take("1ABRK");
    expect([codes(outputs), gist(outputs[0])]).toEqual([["*CTCC", "CZZ0010"], ".ONE"]);
    expect(outputs).toEqual(directly("1ABRK", check));
    expect(await take("1ABRK")).toEqual([]);
  });

  test("carries Japanese text in and out", async () => {
    const { send, take } = await start(driver);
    const remarks = "われもの注意 東京港";
    const messages = [message("1AWHS", "BIB", bib({ remarks })), message("1AWHS", "ICG", { billNumber: "DEMO0001" })];
    for (const bytes of messages) await send(bytes);
    const outputs = await take("1AWHS");
    expect(read(outputs.at(-1)).items.remarks).toBe(remarks);
    expect(outputs).toEqual(directly("1AWHS", ...messages));
  });

  test("answers several messages in order, each to its sender, with refusals as outputs", async () => {
    const { send, take, order } = await start(driver);
    order({ fault: "A0011", user: "1ABRK" });
    const wrongPassword = message("1ACAR", "TCC", {}, { password: "WRONG" });
    const tooLong = Buffer.concat([echo("TWO"), Buffer.from("SURPLUS\r\n")]);
    await send(echo("BUSY"), newVessel("NEW1"), echo("ONE"), newVessel("NEW1"), wrongPassword, tooLong, echo("THREE"));
    expect((await take("1ACAR")).map(gist)).toEqual(["NEW1", "E9001", "A0004"]);
    expect((await take("1ABRK")).map(gist)).toEqual(["A0011", "ONE", "A0008", "THREE"]);
  });

  test("answers a message above 700,000 bytes with a result code", async () => {
    const { send, take } = await start(driver);
    const huge = Buffer.concat([echo("HUGE"), Buffer.from(`${"X".repeat(698)}\r\n`.repeat(1000))]);
    huge.write(String(huge.length), huge.indexOf("\r\n") - 6);
    await send(huge);
    expect((await take("1ABRK")).map(gist)).toEqual(["A0008"]);
  });

  test.each([
    ["to the spool by default", {}, spool],
    ["this way if the registry says so", { "1ACUS": driver }, driver],
  ])("another party's output goes %s", async (_, deliveries, way) => {
    const { send, take } = await start(driver, deliveries);
    await send(filing);
    const copies = await take("1ACUS", way);
    expect([codes(copies), codes(await take("1ACAR"))]).toEqual([["SZZ0010"], ["*SAMR"]]);
    expect(copies).toEqual(directly("1ACUS", filing));
  });

  test("the registry's choice holds for the answer to a message that came another way", async () => {
    const { send, take } = await start(driver === spool ? mail : spool, { "1ABRK": driver });
    await send(echo("ONE"));
    expect((await take("1ABRK", driver)).map(gist)).toEqual(["ONE"]);
  });

  test("a delayed reply comes in the end, and holds no other party's output back", async () => {
    const { send, take, next, order } = await start(driver);
    order({ fault: "delay", seconds: 0.05 });
    await send(echo("LATE"));
    expect(await next("1ABRK")).toEqual(directly("1ABRK", echo("LATE")));

    order({ fault: "delay", seconds: 600 });
    // HTTP is still waiting when the test ends.
    send(filing).catch(() => {});
    expect(codes(await next("1ACUS", spool))).toEqual(["SZZ0010"]);
    expect([await take("1ACAR"), await take("1ABRK")]).toEqual([[], []]);
  });

  test("SYG recovers a lost reply, once", async () => {
    const { send, take, order } = await start(driver);
    order({ fault: "lose" });
    await send(filing);
    expect([await take("1ACAR"), codes(await take("1ACUS", spool))]).toEqual([[], ["SZZ0010"]]);

    async function ask(request) {
      await send(syg(request));
      return take("1ACAR");
    }
    expect((await ask("REF")).map((bytes) => read(bytes).lines.slice(1))).toEqual([["   1", "*SAMR  ", "   1"]]);
    const fetched = await ask("*SAMR");
    expect(codes(fetched).sort()).toEqual(["*SAMR", "CZZ0020"]);
    expect(fetched).toContainEqual(directly("1ACAR", filing)[0]);
    expect((await ask("*SAMR")).map(gist)).toEqual(["E9001"]);
  });
});
