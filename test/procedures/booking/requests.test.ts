import { describe, expect, test } from "vitest";
import { bkc, bkcCancel, bkr, brr, equipment, refusal, requestNumber } from "../../support/messages/booking.js";
import { TestCentre } from "../../support/test-centre.js";

const correction = (changes = {}) => brr({ processType: "5", requestNumber, ...changes });
const cancellation = { processType: "1", requestNumber };
const others = (reply) => reply.sent.slice(1);

function requested(changes = {}) {
  const centre = new TestCentre();
  centre.accepts("1AFWD", "BRR", brr(changes));
  return centre;
}

function accepted() {
  const centre = requested();
  centre.accepts("1ACAR", "BKR", bkr({ requestNumber }));
  return centre;
}

describe("BRR", () => {
  test("issues a number, and tells the sender and the carrier", () => {
    const centre = new TestCentre();
    const reply = centre.accepts("1AFWD", "BRR", brr());
    expect(reply.items.requestNumber).toBe(requestNumber);
    expect(others(reply)).toEqual(["SZZ6030 1AFWD", "SZZ6030 1ACAR"]);
    expect(reply.one("SZZ6030", "1ACAR")).toMatchObject({
      requestNumber,
      requester: "1AFWD",
      equipment: [equipment()],
    });
    expect(centre.accepts("1ANVO", "BRR", brr()).items.requestNumber).toBe("24000000020");
  });

  test.each([
    [{ loadingPort: "KRPUS" }, "S9101-LPR -0000"],
    [{ equipment: [equipment(), equipment()] }, "R9101-CSIZ-0002"],
    [{ carrier: "NONE" }, "S0006-SCA -0000"],
    [{ addressee: "NOONE" }, "S0007-DCD -0000"],
    [{ addressee: "1ACAR" }, "S0008-DCD -0000"],
    [{ addressee: "1AAGT", loadingPort: "JPYOK" }, "E9004-DCD -0000"],
  ])("refuses %j", (changes, slot) => {
    new TestCentre().refuses("1AFWD", "BRR", brr(changes), slot);
    requested().refuses("1AFWD", "BRR", correction(changes), slot);
  });

  test("a correction may change the addressee, but not the carrier", () => {
    const centre = requested();
    centre.refuses("1AFWD", "BRR", correction({ carrier: "SMPL" }), "E9003-SCA -0000");
    const reply = centre.accepts("1AFWD", "BRR", correction({ addressee: "1AAGT" }));
    expect(others(reply)).toEqual(["SZZ6040 1AFWD", "SZZ6040 1ACAR", "SZZ6040 1AAGT"]);
    expect(others(centre.accepts("1AFWD", "BRR", cancellation))).toEqual(["SZZ6050 1AFWD", "SZZ6050 1AAGT"]);
  });

  test("a correction opens a refused request again, and leaves an accepted one accepted", () => {
    const centre = requested();
    centre.accepts("1ACAR", "BRA", refusal());
    centre.accepts("1AFWD", "BRR", correction({ voyage: "003W" }));
    centre.accepts("1ACAR", "BKR", bkr({ requestNumber }));
    expect(centre.accepts("1AFWD", "BRR", correction()).one("SZZ6040", "1ACAR").bookingNumber).toBe("BOOK0001");
    centre.refuses("1ACAR", "BRA", refusal(), "E9003-BRN -0000");
  });

  test("a cancelled request hears no more of its booking", () => {
    const centre = accepted();
    expect(centre.accepts("1AFWD", "BRR", cancellation).one("SZZ6050", "1ACAR").bookingNumber).toBe("BOOK0001");
    expect(others(centre.accepts("1ACAR", "BKC", bkcCancel()))).toEqual(["SZZ6020 1ACYD"]);
  });
});

test.each([
  ["BRR", "1AFWD", "1ANVO", correction, ["U9001", "E9001", "E9002"]],
  ["BRR11", "1AFWD", "1ANVO", (items) => items, ["U9001", "E9001", "E9002"]],
  ["BRA", "1ACAR", "1ACA2", refusal, ["U9001", "E9001", "E9002"]],
  ["BKC", "1ACAR", "1ACA2", refusal, ["U9003", "E9003", "E9004"]],
])(
  "%s needs a request of the sender's that stands",
  (procedure, user, stranger, build, [other, unknown, cancelled]) => {
    const centre = requested();
    centre.refuses(stranger, procedure, build({ requestNumber }), `${other}-BRN -0000`);
    centre.refuses(user, procedure, build({ requestNumber: "24000000990" }), `${unknown}-BRN -0000`);
    centre.accepts("1AFWD", "BRR", cancellation);
    centre.refuses(user, procedure, build({ requestNumber }), `${cancelled}-BRN -0000`);
  },
);

test("BRR11 recalls a request that can be sent back", () => {
  const centre = requested({ emailAddresses: ["Desk@forwarder.example"] });
  const reply = centre.accepts("1AFWD", "BRR11", { requestNumber });
  expect(reply.warnings).toEqual(["W9001-0000-0000"]);
  const recalled = reply.one("SZZ6090");
  expect(recalled).toMatchObject({ processType: "5", emailAddresses: ["Desk@forwarder.example"] });
  expect(centre.accepts("1AFWD", "BRR", { ...recalled, goods: "PUMPS" }).one("SZZ6040", "1ACAR").goods).toBe("PUMPS");
});

describe("an answer", () => {
  test("by BKR reaches the requester, and is given once", () => {
    const centre = requested();
    const reply = centre.accepts("1AAGT", "BKR", bkr({ requestNumber }));
    expect(reply.one("SZZ6060", "1AFWD")).toMatchObject({ requestNumber, bookingNumber: "BOOK0001" });
    expect(reply.all("SZZ6060")[0].header.destination).toBe("Z");
    centre.refuses("1ACAR", "BKR", bkr({ requestNumber, bookingNumber: "BOOK0002" }), "E9005-BRN -0000");
  });

  test("by BKR needs a standing request to the booking's carrier", () => {
    const centre = requested();
    centre.refuses("1ACA2", "BKR", bkr({ requestNumber, carrier: "SMPL" }), "U9003-BRN -0000");
    centre.refuses("1ACAR", "BKR", bkr({ requestNumber: "24000000990" }), "E9003-BRN -0000");
    centre.accepts("1AFWD", "BRR", cancellation);
    centre.refuses("1ACAR", "BKR", bkr({ requestNumber }), "E9004-BRN -0000");
  });

  test("by an agent of two carriers cannot book with the other", () => {
    const centre = new TestCentre({ registry: { agencies: [{ agent: "1AAGT", carrier: "SMPL", ports: ["JPTYO"] }] } });
    centre.accepts("1AFWD", "BRR", brr());
    centre.refuses("1AAGT", "BKR", bkr({ requestNumber, carrier: "SMPL" }), "U9003-BRN -0000");
  });

  test.each(["BRA", "BKC"])("by %s refuses with the request number and a remark alone", (procedure) => {
    const reply = requested().accepts("1ACAR", procedure, refusal());
    expect(others(reply)).toEqual(["SZZ6070 1AFWD"]);
    expect(reply.one("SZZ6070")).toMatchObject(refusal());
  });

  test("by BKC is a refusal or a change, never both or neither", () => {
    const centre = accepted();
    for (const items of [bkc(refusal()), refusal({ bookingNumber: "BOOK0001" }), { requestNumber }]) {
      expect(centre.send("1ACAR", "BKC", items).results[0]).toMatch(/^[SR]90/);
    }
  });

  test("changes through BKC from accepted to refused and back", () => {
    const centre = accepted();
    expect(centre.accepts("1ACAR", "BKC", refusal()).one("SZZ6070").bookingNumber).toBe("BOOK0001");
    expect(others(centre.accepts("1ACAR", "BKC", bkc()))).toEqual(["SZZ6010 1ACYD"]);
    expect(others(centre.accepts("1ACAR", "BKC", bkc({ requestNumber })))).toEqual(["SZZ6010 1ACYD", "SZZ6060 1AFWD"]);
    expect(centre.accepts("1ACAR", "BKC", bkc({ voyage: "003W" })).one("SZZ6060")).toMatchObject({
      requestNumber,
      voyage: "003W",
    });
  });

  test("is withdrawn with its booking, and another booking can then give it", () => {
    const centre = accepted();
    const second = { bookingNumber: "BOOK0002" };
    centre.accepts("1ACAR", "BKR", bkr(second));
    centre.refuses("1ACAR", "BKC", bkc({ ...second, requestNumber }), "E9005-BRN -0000");
    expect(centre.accepts("1ACAR", "BKC", bkcCancel()).one("SZZ6080", "1AFWD").requestNumber).toBe(requestNumber);
    expect(centre.accepts("1ACAR", "BKC", bkc({ ...second, requestNumber })).one("SZZ6060")).toMatchObject(second);
  });

  test("is not moved to another request", () => {
    const centre = accepted();
    const { items } = centre.accepts("1ANVO", "BRR", brr());
    centre.refuses("1ACAR", "BKC", bkc({ requestNumber: items.requestNumber }), "E9006-BRN -0000");
  });
});

test.each([
  [{ processType: "" }, "S0001-KND -0000"],
  [{ processType: "2" }, "S0002-KND -0000"],
  [{ processType: "5" }, "S0003-BRN -0000"],
  [{ processType: "5", requestNumber: "24[0]" }, "S0004-BRN -0000"],
  [{ processType: "5", requestNumber: " 24" }, "S0005-BRN -0000"],
])("BRR refuses the heading %j with %s", (changes, slot) => {
  new TestCentre().refuses("1AFWD", "BRR", brr(changes), slot);
});
