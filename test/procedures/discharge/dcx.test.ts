import { describe, expect, test } from "vitest";
import { container, containerNumber } from "../../support/messages/cargo.js";
import { lift, place, placeKind } from "../../support/messages/customs.js";
import { damaged, pki, pkk } from "../../support/messages/discharge.js";
import { correction, dcl01, dcl02, dcx, deletion, renumbering } from "../../support/messages/lists.js";
import { dmf, empties, mfr } from "../../support/messages/manifest.js";
import { cyb, cyd01Empties, cye, outsideContainer } from "../../support/messages/outside.js";
import { cyo, olc } from "../../support/messages/transport.js";
import { TestCentre } from "../../support/test-centre.js";

const corrected = { containerSize: "22", containerType: "RT", convention: "2" };
const UNKNOWN = 99;

/** Full containers 1 to 3, empty 4, and 5 outside the convention, on a submitted manifest. Some are on a list. */
function registered({
  serials = [1, 2],
  registrant = "1ACAR",
  submitter = "1ACYD",
  list = {},
  prepare = () => {},
  ...options
} = {}) {
  const centre = new TestCentre(options);
  const containers = [container(1), container(2), container(3), container(5, { convention: "3" })];
  centre.accepts(registrant, "MFR", mfr({ containers }));
  centre.accepts(registrant, "MFR", empties([4]));
  prepare(centre);
  centre.accepts(registrant, "DMF", dmf());
  centre.accepts(submitter, "DCL01", dcl01(serials, list));
  return centre;
}

function submitted(options = {}) {
  const centre = registered(options);
  centre.accepts(options.submitter ?? "1ACYD", "DCL02", dcl02());
  return centre;
}

/** Tries a container on a new list, and gives its result code if it fails. */
function failureOnNewList(centre, serial) {
  const { listNumber } = centre.accepts("1ACYD", "DCL01", dcl01([serial])).items;
  return centre.accepts("1ACYD", "DCL02", { listNumber }).all("SZZ1760")[0]?.items.containers[0].resultCode;
}

/** Discharges the B/L, and puts one of its containers on the road. */
function sendOff(centre, serial) {
  centre.accepts("1ACYD", "PKI", pki());
  centre.accepts("1ABRK", "OLC", olc());
  centre.accepts("1ACYD", "CYO", cyo({ containerNumber: containerNumber(serial) }));
}

describe("changes", () => {
  test("PKI passes over what has left a list, and its own list can be changed", () => {
    const centre = submitted();
    centre.accepts("1ACYD", "DCX", dcx(deletion(1), renumbering(2, UNKNOWN)));
    const { listNumber, containers } = centre.accepts("1ACYD", "PKI", pki({ withList: "Y" })).one("SZZ1710");
    expect(containers).toMatchObject([3, 4].map((serial) => ({ containerNumber: containerNumber(serial) })));
    centre.accepts("1ACYD", "DCX", { listNumber, changes: [correction(4)] });
  });

  test("a correction reaches the list and the container's record", () => {
    const centre = submitted();
    const reply = centre.accepts("1ACYD", "DCX", dcx(correction(1)));
    expect(reply.one("SZZ1730", "1ACUS")).toMatchObject({ containerCount: "2", changes: [correction(1)] });
    expect(reply.one("SZZ1740", "1ACYD").containers).toMatchObject([corrected, { containerSize: "42" }]);

    centre.accepts("1ACYD", "DCX", dcx(deletion(1)));
    const { listNumber } = centre.accepts("1ACYD", "DCL01", dcl01([1])).items;
    expect(centre.accepts("1ACYD", "DCL02", { listNumber }).one("SZZ1710").containers).toMatchObject([corrected]);
  });

  test("renumbering moves the permit from one container to the other", () => {
    const centre = submitted();
    expect(centre.accepts("1ACYD", "DCX", dcx(renumbering(1, 3))).one("SZZ1740").containers).toMatchObject([
      { containerNumber: containerNumber(2) },
      { containerNumber: containerNumber(3), ...corrected },
    ]);
    expect(failureOnNewList(centre, 3)).toBe("E9010-0000-0000");
    expect(failureOnNewList(centre, 1)).toBeUndefined();
  });

  test("a new number needs no record, and a wrong check digit is only warned of", () => {
    const change = { ...renumbering(2, UNKNOWN), newContainerNumber: "DEMU0000990X" };
    const reply = submitted().accepts("1ACYD", "DCX", dcx(correction(1), change));
    expect(reply.warnings).toEqual(["W9001-NCNO-0002"]);
    expect(reply.one("SZZ1740").containers[1].containerNumber).toBe("DEMU0000990X");
  });

  test("the list goes with its last container, and the sender then gets no copy", () => {
    const centre = submitted();
    const reply = centre.accepts("1ACYD", "DCX", dcx(deletion(1), deletion(2)));
    expect(reply.sent.slice(1)).toEqual(["SZZ1730 1ACUS", "SZZ1750 1ACAR"]);
    expect(reply.one("SZZ1730").containerCount).toBe("0");
    centre.refuses("1ACYD", "DCX", dcx(deletion(1)), "E9001-LSTN-0000");
  });

  test("a container that another list has cleared keeps its permit when it is deleted from this one", () => {
    const centre = registered();
    expect(failureOnNewList(centre, 2)).toBeUndefined();
    centre.accepts("1ACYD", "DCL02", dcl02());
    centre.refuses("1ACYD", "DCX", dcx(correction(2)), "E9007-CNO -0001");
    centre.accepts("1ACYD", "DCX", dcx(deletion(2)));
    expect(failureOnNewList(centre, 2)).toBe("E9010-0000-0000");
  });
});

describe("checks", () => {
  test.each([
    [{ ...renumbering(1, 3), newContainerNumber: "" }, "S9001-NCNO-0001"],
    [{ ...correction(1), containerSize: "" }, "S9001-CSIZ-0001"],
    [{ ...renumbering(1, 3), changeType: "5" }, "S9008-NCNO-0001"],
    [{ ...deletion(1), convention: "1" }, "S9008-CONV-0001"],
    [deletion(3), "E9005-CNO -0001"],
    [renumbering(1, 2), "E9010-NCNO-0001"],
  ])("%j is refused with %s", (change, slot) => {
    submitted().refuses("1ACYD", "DCX", dcx(change), slot);
  });

  test("a message names each old and each new number once", () => {
    const centre = submitted();
    centre.refuses("1ACYD", "DCX", dcx(correction(1), deletion(1)), "R9001-CNO -0002");
    centre.refuses("1ACYD", "DCX", dcx(renumbering(1, 3), renumbering(2, 3)), "R9001-NCNO-0002");
  });

  test("the list is the sender's, is submitted, and has cleared a container", () => {
    submitted().refuses("1ACAR", "DCX", dcx(deletion(1)), "U9001-LSTN-0000");
    registered().refuses("1ACYD", "DCX", dcx(deletion(1)), "E9002-LSTN-0000");
    submitted({ serials: [5] }).refuses("1ACYD", "DCX", dcx(deletion(5)), "E9004-LSTN-0000");
  });

  test("a Saturday counts among the seven days, and a Sunday does not", () => {
    const centre = submitted();
    centre.setClock("2026-04-09T23:59");
    centre.accepts("1ACYD", "DCX", dcx(correction(1)));
    centre.setClock("2026-04-10T00:00");
    centre.refuses("1ACYD", "DCX", dcx(correction(1)), "E9003-LSTN-0000");
  });

  test("a container without a record cannot be corrected, but can be renumbered", () => {
    const centre = submitted();
    centre.accepts("1ACYD", "DCX", dcx(renumbering(1, UNKNOWN)));
    centre.refuses("1ACYD", "DCX", dcx(correction(2), correction(UNKNOWN)), "E9006-CNO -0002");
    centre.accepts("1ACYD", "DCX", dcx(renumbering(UNKNOWN, 1)));
  });

  test.each([correction(1), renumbering(1, 4), deletion(1)])("a container on the road is not changed: %j", (change) => {
    const centre = submitted();
    sendOff(centre, 1);
    centre.refuses("1ACYD", "DCX", dcx(change), "E9008-CNO -0001");
  });

  test.each([correction(1), renumbering(1, 4), deletion(1)])(
    "a hold stops a change until it is lifted: %j",
    (change) => {
      const centre = submitted();
      centre.accepts("1ACUS", "ZHD", place(1));
      centre.refuses("1ACYD", "DCX", dcx(change), "E9009-CNO -0001");
      centre.accepts("1ACUS", "ZHD", lift(1));
      centre.accepts("1ACYD", "DCX", dcx(change));
    },
  );
});

describe("a container that joins a list", () => {
  const sixth = (changes) => (centre) => centre.accepts("1ACAR", "MFR", empties([6], changes));
  const announced = (centre) => centre.accepts("1ACYD", "CYD01", cyd01Empties([6]));
  const refusesNumber = (centre, serial, code) =>
    centre.refuses("1ACYD", "DCX", dcx(correction(2), renumbering(1, serial)), `${code}-NCNO-0002`);

  test.each([
    ["outside the convention", 5, () => {}, "E9013", "E9008"],
    ["cleared already", 3, (centre) => failureOnNewList(centre, 3), "E9015", "E9010"],
    ["on the road", 3, (centre) => sendOff(centre, 3), "E9016", "E9011"],
    ["damaged", 3, (centre) => centre.accepts("1ACYD", "PKK", pkk([damaged(3)])), "E9017", "E9012"],
    ["loaded with damaged cargo", 3, (centre) => centre.accepts("1ACYD", "PKK", pkk([damaged(2)])), "E9017", "E9012"],
    ["on hold", 3, (centre) => centre.accepts("1ACUS", "ZHD", place(3)), "E9018", "E9013"],
    ["only announced with CYD01", 6, announced, "E9020", "E9015"],
  ])("must not be %s, in DCX or DCL02", (_, serial, prepare, inDcx, inDcl02) => {
    const centre = submitted();
    prepare(centre);
    refusesNumber(centre, serial, inDcx);
    expect(failureOnNewList(centre, serial)).toBe(`${inDcl02}-0000-0000`);
  });

  test("must not be registered for export", () => {
    const centre = submitted();
    const { listNumber } = centre.accepts("1ACYD", "DCL01", dcl01([3])).items;
    centre.accepts("1ACUS", "ZST", placeKind("EXC", 3));
    refusesNumber(centre, 3, "E9012");
    const [failure] = centre.accepts("1ACYD", "DCL02", { listNumber }).one("SZZ1760").containers;
    expect(failure.resultCode).toBe("E9007-0000-0000");
  });

  test("must not be temporarily landed", () => {
    const centre = submitted({ prepare: sixth({ temporaryLanding: "28" }) });
    refusesNumber(centre, 6, "E9011");
    expect(failureOnNewList(centre, 6)).toBe("E9006-0000-0000");
  });

  test.each([
    [{ vessel: "DEMO2" }, "1ACAR"],
    [{ dischargePort: "JPYOK" }, "1ACAR"],
    [{ dischargePortSuffix: "1" }, "1ACAR"],
    [{ carrier: "SMPL" }, "1ACA2"],
  ])("must be on a submitted manifest, and not on that of %j", (other, carrier) => {
    const centre = submitted();
    centre.accepts(carrier, "MFR", empties([6], other));
    refusesNumber(centre, 6, "E9014");
    centre.accepts(carrier, "DMF", dmf(other));
    refusesNumber(centre, 6, "E9019");
  });

  test("must be the same operator's", () => {
    refusesNumber(submitted({ prepare: sixth({ operator: "1ACY2" }) }), 6, "E9019");
  });

  test("may have come from outside the system, without a manifest", () => {
    const centre = submitted();
    announced(centre);
    centre.accepts("1ACYD", "CYE", cye());
    centre.accepts("1ACYD", "CYB", cyb({ ...outsideContainer(7), bills: [] }));
    expect(failureOnNewList(centre, 7)).toBeUndefined();
    expect(failureOnNewList(centre, 7)).toBe("E9010-0000-0000");
    centre.accepts("1ACYD", "DCX", dcx(renumbering(1, 6), renumbering(2, 7)));
  });

  test("ends its record if it is empty and discharged, which frees its number", () => {
    const centre = submitted();
    const again = cyb({ ...outsideContainer(4), bills: [] });
    centre.accepts("1ACYD", "PKK", pkk([4]));
    expect(centre.send("1ACYD", "CYB", again).results[0]).toMatch(/^E/);
    centre.accepts("1ACYD", "DCX", dcx(renumbering(1, 4)));
    centre.accepts("1ACYD", "CYB", again);
  });
});

describe("the content change", () => {
  const recipients = (centre, sender, ...changes) =>
    centre
      .accepts(sender, "DCX", dcx(...changes))
      .all("SZZ1750")
      .map(({ to }) => to);
  const leased = { containerManager: "LEASE" };

  test("goes to the managing carrier if it takes part, even as the sender", () => {
    expect(recipients(submitted({ submitter: "1ACAR" }), "1ACAR", deletion(1))).toEqual(["1ACAR"]);
    const absent = { registry: { carriers: { AWAY: {} } }, list: { containerManager: "AWAY" } };
    expect(recipients(submitted({ ...absent, submitter: "1ACAR" }), "1ACAR", deletion(1))).toEqual([]);
  });

  test("goes to whoever registered a container that is still on board, unless that is the sender or the carrier", () => {
    expect(recipients(submitted({ registrant: "1AAGT" }), "1ACYD", deletion(1))).toEqual(["1ACAR", "1AAGT"]);
    expect(recipients(submitted({ list: leased }), "1ACYD", deletion(1))).toEqual(["1ACAR"]);
    expect(recipients(submitted(), "1ACYD", deletion(1))).toEqual(["1ACAR"]);
    const byAgent = submitted({ registrant: "1AAGT", submitter: "1AAGT", list: leased });
    expect(recipients(byAgent, "1AAGT", deletion(1))).toEqual([]);
  });

  test("goes to the bonded area once a changed container is stored there, unless its manager is the sender", () => {
    const centre = submitted({ submitter: "1ABRK", list: leased });
    centre.accepts("1ACYD", "PKK", pkk([1]));
    expect(recipients(centre, "1ABRK", correction(1))).toEqual(["1ACYD"]);
    expect(recipients(centre, "1ABRK", correction(2))).toEqual(["1ACAR"]);

    const byYard = submitted({ list: leased });
    byYard.accepts("1ACYD", "PKK", pkk([1]));
    expect(recipients(byYard, "1ACYD", correction(1))).toEqual([]);
  });
});
