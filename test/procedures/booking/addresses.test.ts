import { expect, test } from "vitest";
import { bkc, bkcCancel, bkr, brr, refusal, requestNumber } from "../../support/messages/booking.js";
import { withBadCharacter } from "../../support/raw-message.js";
import { message, TestCentre } from "../../support/test-centre.js";

const five = ["a", "B.b", "c+tag", "o'd", "e_5"].map((name) => `${name}@Demo-Line.example`);
const list = (emailAddresses, emailProcedure = "BRR") => ({ emailProcedure, emailAddresses });
const register = (centre, user, ...lists) => centre.accepts(user, "EML", { user, lists });
const ofCarrier = (...lists) => ({ user: "1ACAR", lists });
const mailed = ({ exchange }) => exchange.emails.map(({ bytes }) => /^To: (.*)$/m.exec(bytes.toString())[1]);

test("EML keeps five addresses and names for each user and procedure, in their own case", () => {
  const centre = new TestCentre();
  const named = { ...list(five), recipientNames: ["予約係"] };
  register(centre, "1ANVO", named, list(["old@nvocc.example", "older@nvocc.example"], "BKR"));
  register(centre, "1ANVO", list(["new@nvocc.example"], "BKR"));
  const reply = centre.accepts("1ANVO", "EML11");
  expect(reply.warnings).toEqual(["W9001-0000-0000"]);
  expect(reply.one("SZZ6190")).toMatchObject({ user: "1ANVO", lists: [list(["new@nvocc.example"], "BKR"), named] });
  expect(reply.all("SZZ6100").map(({ items }) => items.emailProcedure)).toEqual(["BKR", "BRR"]);
  centre.accepts("1ANVO", "EML", reply.one("SZZ6190"));
  expect(centre.accepts("1ANVO", "EML11", { emailProcedure: "BRR" }).one("SZZ6190").lists).toEqual([named]);
  centre.refuses("1ACAR", "EML11", {}, "E9001-GCD -0000");
});

test("an EML without addresses deletes the list", () => {
  const centre = new TestCentre();
  register(centre, "1ACAR", list(five));
  register(centre, "1ACAR", list([]));
  centre.refuses("1ACAR", "EML", ofCarrier(list([])), "E9001-GCD -0001");
  expect(mailed(centre.accepts("1AFWD", "BRR", brr()))).toEqual([]);
});

test("EML in the table of 0.1.0 is one list of the sender's", () => {
  const centre = new TestCentre();
  centre.refuses("1ACAR", "EML", list([]), "E9001-GCD -0000");
  centre.accepts("1ACAR", "EML", list(five));
  expect(mailed(centre.accepts("1AFWD", "BRR", brr()))).toEqual(five);
});

test.each([
  [{ user: "", lists: [list(five)] }, "S0001-RIC -0000"],
  [{ user: "1AAGT", lists: [list(five)] }, "S0002-RIC -0000"],
  [ofCarrier(list(five, "MFR")), "S0003-GCD -0001"],
  [ofCarrier(list(five), list(["a@b.example", "", "desk"], "BKR")), "S0004-ML3 -0002"],
  [ofCarrier(list(five), list(five)), "R0001-GCD -0002"],
  [ofCarrier(list(five), list(["", "a@b.example"], "")), "R0002-GCD -0002", "R0002-ML2 -0002"],
  [ofCarrier({ recipientNames: ["予約係"] }), "R0003-GCD -0001", "R0003-MN1 -0001"],
])("EML has its published codes: %j", (items, ...slots) => {
  new TestCentre().refuses("1ACAR", "EML", items, ...slots);
});

test.each([
  "desk",
  "desk@localhost",
  "a@b.example,c@d.example",
  "Desk <a@b.example>",
  " a@b.example",
  "a..b@c.example",
  "a@-b.example",
  "=?UTF-8?B?QQ==?=@b.example",
  "../a@b.example",
  "ok@b.example",
])("%j is refused as a second address", (address) => {
  const emailAddresses = ["ok@b.example", address];
  const slot = expect.stringMatching(/^[SR]90\d\d-MAIL-0002$/);
  new TestCentre().refuses(
    "1ACAR",
    "EML",
    ofCarrier(list(emailAddresses)),
    expect.stringMatching(/^(S0004|R9101)-ML2 -0001$/),
  );
  new TestCentre().refuses("1AFWD", "BRR", brr({ emailAddresses }), slot);
});

test("BRR11 fills a new request with the registered addresses", () => {
  const centre = new TestCentre();
  const recalled = () => centre.accepts("1AFWD", "BRR11").one("SZZ6090");
  expect(recalled()).toMatchObject({ processType: "9", emailAddresses: [] });
  register(centre, "1AFWD", list(five));
  expect(recalled().emailAddresses).toEqual(five);
  register(centre, "1AFWD", list(["answers@forwarder.example"], "BKR"));
  expect(recalled().emailAddresses).toEqual(["answers@forwarder.example"]);
});

test("the addressee's list gets each request, correction and cancellation", () => {
  const centre = new TestCentre();
  register(centre, "1ACAR", list(five));
  register(centre, "1AFWD", list(["own@forwarder.example"]));
  for (const items of [brr(), brr({ processType: "5", requestNumber }), { processType: "1", requestNumber }]) {
    expect(mailed(centre.accepts("1AFWD", "BRR", items))).toEqual(five);
  }
  expect(mailed(centre.accepts("1AFWD", "BRR", brr({ addressee: "1AAGT" })))).toEqual([]);
  expect(mailed(centre.send("1AFWD", "BRR", brr({ loadingPort: "KRPUS" })))).toEqual([]);
});

test.each([[five], [[]], [["", "second@forwarder.example"]]])(
  "every answer goes to the request's addresses %j",
  (emailAddresses) => {
    const centre = new TestCentre();
    centre.accepts("1AFWD", "BRR", brr({ emailAddresses }));
    const steps = [
      ["BKR", bkr({ requestNumber })],
      ["BKC", refusal()],
      ["BKC", bkc({ requestNumber })],
      ["BKC", bkcCancel()],
    ];
    for (const [procedure, items] of steps) {
      expect(mailed(centre.accepts("1ACAR", procedure, items))).toEqual(emailAddresses.filter(Boolean));
    }
  },
);

test("EML refuses a bad character in a name", () => {
  const bytes = message("1ACAR", "EML", ofCarrier({ ...list(five), recipientNames: ["", "予約〓"] }));
  expect(new TestCentre().sendBytes(withBadCharacter(bytes)).results).toEqual(["S0005-MN2 -0001"]);
});
