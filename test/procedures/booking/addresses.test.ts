import { expect, test } from "vitest";
import { bkc, bkcCancel, bkr, brr, refusal, requestNumber } from "../../support/messages/booking.js";
import { TestCentre } from "../../support/test-centre.js";

const five = ["a", "B.b", "c+tag", "o'd", "e_5"].map((name) => `${name}@Demo-Line.example`);
const eml = (emailAddresses, emailProcedure = "BRR") => ({ emailProcedure, emailAddresses });
const mailed = ({ exchange }) => exchange.emails.map(({ bytes }) => /^To: (.*)$/m.exec(bytes.toString())[1]);

test("EML keeps five addresses for each user and procedure, in their own case", () => {
  const centre = new TestCentre();
  centre.accepts("1ANVO", "EML", eml(five));
  centre.accepts("1ANVO", "EML", eml(["old@nvocc.example", "older@nvocc.example"], "BKR"));
  centre.accepts("1ANVO", "EML", eml(["new@nvocc.example"], "BKR"));
  const reply = centre.accepts("1ANVO", "EML11");
  expect(reply.warnings).toEqual(["W9001-0000-0000"]);
  expect(reply.all("SZZ6100").map(({ items }) => items)).toEqual([eml(["new@nvocc.example"], "BKR"), eml(five)]);
  expect(centre.accepts("1ANVO", "EML11", { emailProcedure: "BRR" }).one("SZZ6100")).toEqual(eml(five));
  centre.refuses("1ACAR", "EML11", {}, "E9001-PROC-0000");
});

test("an EML without addresses deletes the list", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "EML", eml(five));
  centre.accepts("1ACAR", "EML", eml([]));
  centre.refuses("1ACAR", "EML", eml([]), "E9001-PROC-0000");
  expect(mailed(centre.accepts("1AFWD", "BRR", brr()))).toEqual([]);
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
  new TestCentre().refuses("1ACAR", "EML", eml(emailAddresses), slot);
  new TestCentre().refuses("1AFWD", "BRR", brr({ emailAddresses }), slot);
});

test("BRR11 fills a new request with the registered addresses", () => {
  const centre = new TestCentre();
  const recalled = () => centre.accepts("1AFWD", "BRR11").one("SZZ6090");
  expect(recalled()).toMatchObject({ processType: "9", emailAddresses: [] });
  centre.accepts("1AFWD", "EML", eml(five));
  expect(recalled().emailAddresses).toEqual(five);
  centre.accepts("1AFWD", "EML", eml(["answers@forwarder.example"], "BKR"));
  expect(recalled().emailAddresses).toEqual(["answers@forwarder.example"]);
});

test("the addressee's list gets each request, correction and cancellation", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "EML", eml(five));
  centre.accepts("1AFWD", "EML", eml(["own@forwarder.example"]));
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
