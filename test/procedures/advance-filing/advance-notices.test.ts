import { beforeEach, describe, expect, test } from "vitest";
import { ahr, amr, atd, deletion } from "../../support/messages/advance-filing.js";
import { lifting, placing } from "../../support/messages/advance-notices.js";
import { dmf, mfr } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";

let centre: TestCentre;
beforeEach(() => {
  centre = new TestCentre();
});

const customs = (items) => centre.accepts("1ACUS", "CDN01", items);
const notices = (reply) => reply.sent.filter((sent) => /^SAS1(11|44)/.test(sent)).sort();
const house = { masterBillNumber: "DEMO0001", houseBillNumber: "DEMH0001" };

describe.each([
  ["AMR", "9"],
  ["CMR", "2"],
])("filing an ocean B/L with %s", (procedure, processType) => {
  const file = () => centre.accepts("1ACAR", procedure, amr({ processType, notifiedUsers: ["1AAGT"] }));
  beforeEach(() => {
    centre.accepts("1ANVO", "AHR", ahr());
  });

  test("sends no notice when none stands", () => {
    expect(notices(file())).toEqual([]);
  });

  test("brings the notice on its number", () => {
    customs(placing("DNL"));
    const reply = file();
    expect(notices(reply)).toEqual(["SAS1110 1AAGT", "SAS1110 1ACAR"]);
    expect(reply.one("SAS1110", "1ACAR").noticeCode).toBe("DNL");
  });

  test.each([
    ["HLD", ["SAS1440 1ACAR"]],
    ["DNU", ["SAS1110 1AAGT", "SAS1110 1ACAR", "SAS1440 1ACAR"]],
  ])("tells of %s on a house", (noticeCode, expected) => {
    customs(placing(noticeCode, "DEMH0001"));
    const reply = file();
    expect(notices(reply)).toEqual(expected);
    expect(reply.one("SAS1440").houses).toMatchObject([{ houseBillNumber: "DEMH0001", noticeCode, noticeStatus: "1" }]);
  });
});

describe("a house under a notice", () => {
  beforeEach(() => {
    centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M" }));
    centre.accepts("1ANVO", "AHR", ahr());
    customs(placing("HLD", "DEMH0001"));
  });

  test("is listed for the master's filer when corrected, but its neighbours bring nothing", () => {
    expect(notices(centre.accepts("1ANVO", "CHR", ahr({ processType: "5" })))).toEqual(["SAS1440 1ACAR"]);
    expect(notices(centre.accepts("1ANVO", "AHR", ahr({ houseBillNumber: "DEMH0002" })))).toEqual([]);
  });

  test.each([
    ["AHR", "9"],
    ["CHR", "2"],
  ])("does not shed it by deletion and a new %s", (procedure, processType) => {
    const deleted = centre.accepts("1ANVO", "CHR", deletion(house));
    expect(deleted.one("SAS1440", "1ACAR").houses).toMatchObject([{ noticeStatus: "3" }]);
    expect(notices(centre.accepts("1ANVO", procedure, ahr({ processType })))).toEqual([
      "SAS1110 1ANVO",
      "SAS1440 1ACAR",
    ]);
  });
});

test.each([
  ["DNU", ["SAS1110 1AAGT"]],
  ["HLD", []],
])("DMF with %s on a house sends %j", (code, expected) => {
  centre.accepts("1ANVO", "AHR", ahr());
  centre.accepts("1ACAR", "MFR", mfr());
  customs(placing(code, "DEMH0001"));
  expect(notices(centre.accepts("1AAGT", "DMF", dmf()))).toEqual(expected);
});

test.each([
  ["CMR", "1ACAR", amr({ processType: "5" }), "DEMO0001"],
  ["CHR", "1ANVO", ahr({ processType: "5" }), "DEMH0001"],
])("after ATD and DMF, %s passes only while a notice stands", (procedure, user, correction, billNumber) => {
  centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M" }));
  centre.accepts("1ANVO", "AHR", ahr());
  centre.accepts("1ACAR", "ATD", atd());
  centre.accepts("1ACAR", "MFR", mfr());
  centre.accepts("1ACAR", "DMF", dmf());
  customs(placing("HLD", billNumber));
  centre.accepts(user, procedure, correction);
  customs(lifting("HLD", billNumber));
  expect(centre.send(user, procedure, correction).exchange.entry.reasons.join()).toContain("under an advance notice");
});
