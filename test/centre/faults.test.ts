import { expect, test } from "vitest";
import { faultInjection } from "../../src/centre/control/faults.js";
import { amr } from "../support/messages/advance-filing.js";
import { mfr } from "../support/messages/manifest.js";
import { TestCentre } from "../support/test-centre.js";

function centreWith(order) {
  const centre = new TestCentre();
  centre.centre.store.faults.insert(faultInjection.parse(order));
  return centre;
}

test.each(["A0002", "A0006", "A0010", "A0011"])("the next two MFR of one user get %s, and have no effect", (fault) => {
  const centre = centreWith({ fault, user: "1ACAR", procedure: "MFR", times: 2 });
  centre.accepts("1ACAR", "TCC");
  centre.accepts("1AAGT", "MFR", mfr({ billNumber: "DEMO0002" }));
  for (const _ of [1, 2]) {
    const reply = centre.send("1ACAR", "MFR", mfr());
    expect([reply.sent, reply.results]).toEqual([["*CCMSG 1ACAR"], [`${fault}-0000-0000`]]);
  }
  centre.accepts("1ACAR", "MFR", mfr());
});

test("a lost reply has had its effect, and SYG recovers it once, for its user alone", () => {
  const centre = centreWith({ fault: "lose" });
  expect(centre.send("1ACAR", "AMR", amr(), { messageTag: "FIRST" }).sent).toEqual(["SZZ0010 1ACUS"]);
  expect(centre.accepts("1AAGT", "SYG", { request: "REF" }).items.count).toBe("0");
  expect(centre.accepts("1ACAR", "SYG", { request: "REF" }).outputs[0].lines.slice(1)).toEqual([
    "   1",
    "*SAMR  ",
    "   1",
  ]);

  const fetched = centre.accepts("1ACAR", "SYG", { request: "*SAMR" });
  expect(fetched.sent).toEqual(["CZZ0020 1ACAR", "*SAMR 1ACAR"]);
  expect(fetched.outputs[1].header).toMatchObject({ messageTag: "FIRST", subject: "00000-0000-0000 DEMO0001" });
  centre.refuses("1ACAR", "SYG", { request: "*SAMR" }, "E9001-OUTC-0000");
});

test("a delayed reply waits in its queue while the others' outputs go", () => {
  const centre = centreWith({ fault: "delay", seconds: 600 });
  centre.accepts("1ACAR", "AMR", amr());
  expect(centre.centre.store.outputs.waiting("spool", 9).map(({ recipient }) => recipient)).toEqual(["1ACUS"]);
});
