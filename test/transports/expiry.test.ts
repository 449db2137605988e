import { expect, onTestFinished, test } from "vitest";
import { faultInjection } from "../../src/centre/control/faults.js";
import { addFault } from "../../src/centre/control/state.js";
import { Log } from "../../src/transports/log.js";
import { listenPop3 } from "../../src/transports/mail/pop3.js";
import { TestCentre } from "../support/test-centre.js";
import { collect } from "./mail/pop3-client.js";
import { echo, gist } from "./spool/test-spool.js";

/** An output is kept for seven calendar days, the day of its delivery included. */
const CASES = [
  ["2026-04-08T23:59", ["SECOND"]],
  ["2026-04-07T23:59", ["FIRST", "SECOND"]],
  ["2026-04-08T00:00", ["SECOND"]],
  ["2026-04-09T00:00", []],
];

function afterTwoDays(now, send) {
  const centre = new TestCentre({ clock: "2026-04-01T23:59" });
  send(centre, "FIRST");
  centre.setClock("2026-04-02T00:00");
  send(centre, "SECOND");
  centre.setClock(now);
  return centre;
}

test.each(CASES)("at %s, POP3 has %j, and the journal has all", async (now, kept) => {
  const { centre } = afterTwoDays(now, ({ centre }, text) => centre.receiveAll(echo(text), "test", "smtp"));
  const { port, close } = await listenPop3({ centre, log: new Log(() => {}), host: "127.0.0.1", port: 0 });
  onTestFinished(close);
  expect((await collect(port, "1ABRK")).map(gist)).toEqual(kept);
  expect(gist(centre.store.outputs.ofEntry(1)[0].bytes)).toBe("FIRST");
});

test.each(CASES)("at %s, SYG fetches %j", (now, kept) => {
  const centre = afterTwoDays(now, (one, text) => {
    addFault(one.centre, faultInjection.parse({ fault: "lose" }));
    one.sendBytes(echo(text));
  });
  const { exchange } = centre.send("1ABRK", "SYG", { request: "*CTCC" });
  const fetched = centre.centre.store.outputs.resentBy(exchange.entry.id);
  expect(fetched.map(({ bytes }) => gist(bytes))).toEqual(kept);
});
