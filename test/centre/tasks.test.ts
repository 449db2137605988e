import { expect, test } from "vitest";
import { addCountedDays, isOpen, nextOpening } from "../../src/time/calendar.js";
import { TestCentre } from "../support/test-centre.js";

/** A TCC that leaves its print echo for the time in its second item. */
function centreWith(echo) {
  const run = ({ input, sender, store }) => {
    store.tasks.schedule({
      procedure: "TCC",
      task: "echo",
      reference: input.text1,
      user: sender.code,
      dueAt: input.text2,
    });
  };
  return new TestCentre({ procedures: [{ code: "TCC", run, tasks: { echo } }] });
}

const printEcho = ({ sender, now, send }, text1) => send.printEcho(sender.code, { text1, text2: now });

test("work runs once when the clock passes it, in order and at its own time", () => {
  const centre = centreWith(printEcho);
  centre.accepts("1ABRK", "TCC", { text1: "LATER", text2: "202604030900" });
  centre.accepts("1ABRK", "TCC", { text1: "SOONER", text2: "202604020900" }, { messageTag: "TAG" });
  expect(centre.setClock("2026-04-02T08:59").sent).toEqual([]);

  const { outputs } = centre.setClock("2026-04-10T00:00");
  expect(outputs.map(({ items }) => Object.values(items))).toEqual([
    ["SOONER", "202604020900"],
    ["LATER", "202604030900"],
  ]);
  expect(outputs[0].header).toMatchObject({ procedure: "TCC", destination: "Z", receivedAt: "202604020900" });
  expect(outputs[0].header.messageTag).toBeUndefined();
  expect(centre.setClock("2026-04-11T00:00").sent).toEqual([]);
});

test("work that is due at once follows the outputs of the message that started it", () => {
  const reply = centreWith(printEcho).accepts("1ABRK", "TCC", { text1: "NOW", text2: "202604011000" });
  expect(reply.sent).toEqual(["*CTCC 1ABRK", "CZZ0010 1ABRK"]);
});

test("a task that crashes answers A0007 and is not run again", () => {
  const centre = centreWith(() => [].at(0).name);
  centre.accepts("1ABRK", "TCC", { text2: "202604020900" });
  centre.centre.clock.set("202604030000");
  expect(centre.centre.catchUp().map(({ entry }) => entry.resultCode)).toEqual(["A0007"]);
  expect(centre.centre.catchUp()).toEqual([]);
});

test("periods skip Sundays and holidays, and offices rest on Saturdays too", () => {
  // In 2026, 3 to 6 May are a Sunday and three holidays.
  expect(addCountedDays("20260501", 2)).toBe("20260507");
  const hours = { opens: "0830", closes: "1715" };
  const stamps = ["202605010829", "202605010830", "202605011714", "202605011715", "202605021000", "202605061000"];
  expect(stamps.map((stamp) => isOpen(hours, stamp))).toEqual([false, true, true, false, false, false]);
  expect(nextOpening(hours, "202605011715")).toBe("202605070830");
  expect(isOpen({ opens: "0000", closes: "2400" }, "202605032359")).toBe(true);
});
