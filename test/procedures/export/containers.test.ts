import { describe, expect, test } from "vitest";
import { bkr, bookingKey } from "../../support/messages/booking.js";
import { containerNumber } from "../../support/messages/cargo.js";
import { place } from "../../support/messages/customs.js";
import { pki } from "../../support/messages/discharge.js";
import { box, cya, lot, vae, van } from "../../support/messages/export.js";
import { declareExport } from "../../support/messages/export-clearance.js";
import { dmf, empties, mfr } from "../../support/messages/manifest.js";
import { ccl, clr, loaded } from "../../support/messages/outside.js";
import { cargoOf } from "../../support/messages/records.js";
import { cyo, olc } from "../../support/messages/transport.js";
import { detained, NUMBER, newCentre, registered, stored, whereIs } from "./lots.js";

const key = (serial = 1) => ({ containerNumber: containerNumber(serial) });
const vaa = (...serials) => ({ ...key(), cargo: serials.map(lot) });
const cancelCya = (serial = 1) => ({ processType: "1", ...key(serial) });
const weights = { grossWeight: "1", weightUnit: "KGM", tareWeight: "1", tareUnit: "KGM" };

/** EXP0001 on the road in container 1, and EXP0002 still in the warehouse. */
function vanned(centre = stored([1, 2])) {
  centre.accepts("1AWHS", "VAN", van());
  return centre;
}

function inYard(centre = vanned()) {
  centre.accepts("1ACYD", "CYA", cya());
  return centre;
}

function onBoard(centre = inYard()) {
  centre.accepts("1ACYD", "CLR", clr([loaded(1)]));
  return centre;
}

function confirmed(centre = onBoard()) {
  centre.accepts("1ACAR", "CCL", ccl());
  return centre;
}

/** Each way to van EXP0002 into container 1, and the occurrences of the lot and of the container. */
const VANNINGS = [
  ["VAN", van({ cargo: [lot(2)] }), "0001", "0000"],
  ["VAE", vae(lot(2)), "0000", "0001"],
  [
    "VAH",
    van({ ...bookingKey, ...weights, cargo: [{ ...lot(2), cargoWeight: "1", cargoUnit: "KGM" }] }),
    "0001",
    "0000",
  ],
];

describe.each([...VANNINGS, ["VAA", vaa(2), "0001"]])("%s", (procedure, items, ofLot) => {
  const ready = (centre) => (procedure === "VAA" ? vanned(centre) : centre);

  test.each(detained("", "E9012", "E9013", "E9014").slice(1, 4))("refuses for %s", (_, code, detain) => {
    const centre = ready(stored([1, 2]));
    detain(centre, "EXP0002");
    centre.refuses("1AWHS", procedure, items, `${code}-EKN -${ofLot}`);
  });

  test("refuses part of a lot, and re-shipment cargo with no transport", () => {
    const partial = ready(registered([2], {}, stored()));
    partial.accepts("1AWHS", "BIC", { ...lot(2), packages: "99" });
    partial.refuses("1AWHS", procedure, items, `E9010-EKN -${ofLot}`);
    ready(stored([2], { reshipment: "R" }, stored())).refuses("1AWHS", procedure, items, `E9011-EKN -${ofLot}`);
  });
});

describe("a container number", () => {
  const again = van({ cargo: [lot(2)] });

  test.each(VANNINGS)("is not free for %s on the day of CCL", (procedure, items, _, ofContainer) => {
    const centre = confirmed();
    centre.accepts("1ACAR", "BKR", bkr());
    centre.refuses("1AWHS", procedure, items, `E9009-CNO -${ofContainer}`);
    centre.setClock("2026-04-02T00:00");
    centre.accepts("1AWHS", procedure, items);
  });

  // 29 April is a holiday. The second container's last procedure is on a Sunday, which counts as the first of 19 days.
  test.each([
    ["2026-04-01T10:00", "2026-04-24T23:59", "2026-04-25T00:00"],
    ["2026-04-05T10:00", "2026-04-25T23:59", "2026-04-26T00:00"],
    ["2026-04-08T10:00", "2026-05-02T23:59", "2026-05-03T00:00"],
  ])("of an export container last used at %s is free after %s", (clock, lastBusy, free) => {
    const centre = vanned(stored([1, 2], {}, newCentre({ clock })));
    centre.setClock(lastBusy);
    centre.refuses("1AWHS", "VAN", again, "E9004-CNO -0000");
    centre.setClock(free);
    expect(centre.accepts("1AWHS", "VAN", again).one("SZZ6600").cargo).toMatchObject([lot(2)]);
  });

  test("of an import container is free once listed, unless it waits in the yard for a transport", () => {
    const discharged = (listing) => {
      const centre = stored([1, 2]);
      centre.accepts("1ACAR", "MFR", mfr());
      centre.accepts("1ACAR", "DMF", dmf());
      centre.accepts("1ACYD", "PKI", pki(listing));
      return centre;
    };
    discharged({}).refuses("1AWHS", "VAN", again, "E9004-CNO -0000");
    discharged({ withList: "Y" }).accepts("1AWHS", "VAN", again);
    const centre = discharged({ withList: "Y" });
    centre.accepts("1ABRK", "OLC", olc());
    centre.refuses("1AWHS", "VAN", again, "E9004-CNO -0000");
    centre.accepts("1ACYD", "CYO", cyo());
    centre.accepts("1AWHS", "VAN", again);
  });
});

describe.each([
  ["VAD", box()],
  ["VAD11", key()],
  ["VAA", vaa(2)],
  ["VAA11", key()],
  ["VAC", key()],
])("%s", (procedure, items) => {
  test("is for the vanner, until the loading list or a hold", () => {
    stored().refuses("1AWHS", procedure, items, "E9001-CNO -0000");
    vanned().refuses("1AFWD", procedure, items, "U9001-CNO -0000");
    onBoard().refuses("1AWHS", procedure, items, "E9002-CNO -0000");
    const held = vanned();
    held.accepts("1ACUS", "ZHD", place(1));
    held.refuses("1AWHS", procedure, items, "E9003-CNO -0000");
  });
});

describe("VAD", () => {
  test("corrects what VAD11 gives, and both yards hear of it", () => {
    const centre = vanned();
    const { resultCode, ...items } = centre.accepts("1AWHS", "VAD11", key()).items;
    expect(items).toMatchObject({ ...box(), destination: "1ACYD" });
    centre.refuses("1AWHS", "VAD", { ...items, destination: "2AWHS" }, "S9101-DSCY-0000");
    const reply = centre.accepts("1AWHS", "VAD", { ...items, seals: ["NEW"], destination: "1ACY2" });
    expect(reply.all("SZZ6620").map(({ to }) => to)).toEqual(["1ACY2", "1ACYD"]);
    expect(reply.one("SZZ6620", "1ACYD")).toMatchObject({ processType: "5", destination: "1ACY2", cargo: [lot()] });
    centre.refuses("1ACYD", "CYA", cya(), "E9001-CNO -0000");
    centre.accepts("1ACY2", "CYA", cya());
  });

  test("moves the cargo and the gate slip to a corrected number, even in the yard", () => {
    const centre = inYard();
    centre.accepts("1ACAR", "BKR", bkr());
    centre.accepts("1AWHS", "CYH", { processType: "9", ...box(), ...bookingKey, ...weights });
    centre.refuses("1AWHS", "VAD", { ...box(), destination: "1ACY2" }, "E9004-DSCY-0000");
    const reply = centre.accepts("1AWHS", "VAD", { ...box(), newContainerNumber: "DEMU0000010" });
    expect([reply.warnings, reply.one("SZZ6620").formerContainerNumber]).toEqual([
      ["W9001-NCNO-0000"],
      containerNumber(1),
    ]);
    expect(cargoOf(centre, NUMBER, "VAN").containers).toMatchObject([
      { containerNumber: "DEMU0000010", bondedArea: "1ACYD" },
    ]);
    centre.accepts("1AWHS", "CYH", { processType: "1", containerNumber: "DEMU0000010", ...bookingKey });
    centre.accepts("1AWHS", "VAN", van({ cargo: [lot(2)] }));
  });

  test.each([
    [vanned, "E9006"],
    [confirmed, "E9007"],
  ])("takes only a free number", (stage, code) => {
    const centre = stage();
    centre.accepts("1AWHS", "VAN", van({ ...box(2), cargo: [lot(2)] }));
    centre.refuses("1AWHS", "VAD", { ...box(2), newContainerNumber: containerNumber(1) }, `${code}-NCNO-0000`);
  });
});

describe("VAA", () => {
  test.each([
    [vanned, "NON"],
    [inYard, "BND 1ACYD"],
  ])("adds a lot, which is then wherever the container is", (stage, place) => {
    const centre = stage();
    expect(centre.accepts("1AWHS", "VAA", vaa(2)).one("SZZ6620", "1ACYD").processType).toBe("2");
    expect(whereIs(centre, "EXP0002")).toBe(place);
    expect(centre.accepts("1AWHS", "VAA11", key()).items.cargo).toMatchObject([lot(1), lot(2)]);
  });

  test("takes loose cargo of the vanning place, up to 100 lots", () => {
    const centre = vanned();
    centre.refuses("1AWHS", "VAA", vaa(2, 9), "E9005-EKN -0002");
    centre.refuses("1AWHS", "VAA", vaa(1), "E9006-EKN -0001");
    centre.refuses("1AWHS", "VAA", vaa(...Array.from({ length: 100 }, (_, index) => index + 2)), "E9004-EKN -0100");
  });

  test.each(detained("E9007", "", "", "", "E9008").filter(([, code]) => code))("refuses for %s", (_, code, detain) => {
    const centre = vanned();
    detain(centre, "EXP0002");
    centre.refuses("1AWHS", "VAA", vaa(2), `${code}-EKN -0001`);
  });
});

describe("VAC", () => {
  test("puts the cargo back, and frees the number", () => {
    const centre = vanned();
    expect(centre.accepts("1AWHS", "VAC", key()).one("SZZ6620", "1ACYD")).toMatchObject({
      processType: "1",
      cargo: [],
    });
    expect([whereIs(centre), cargoOf(centre, NUMBER, "TRN").movements]).toEqual(["BND 1AWHS", []]);
    centre.refuses("1ACYD", "CYA", cya(), "E9001-CNO -0000");
    centre.accepts("1AWHS", "VAN", van());
  });

  test("returns a lot with the last of its containers, and completes it without one that is cancelled", () => {
    const centre = stored();
    centre.accepts("1AWHS", "VAE", vae({ containers: [box(1), box(2), box(3)] }));
    const after = (user, procedure, items) => centre.accepts(user, procedure, items) && whereIs(centre);
    expect(after("1AWHS", "VAC", key(3))).toBe("NON");
    expect(after("1ACYD", "CYA", cya(1))).toBe("NON");
    expect(after("1AWHS", "VAC", key(2))).toBe("BND 1ACYD");
    expect(after("1ACYD", "CYC", cancelCya(1))).toBe("NON");
    expect(after("1AWHS", "VAC", key(1))).toBe("BND 1AWHS");
  });

  test("takes some lots out of a container in the yard, but not all", () => {
    const centre = inYard();
    centre.refuses("1AWHS", "VAC", vaa(2), "E9005-EKN -0001");
    centre.accepts("1AWHS", "VAA", vaa(2));
    centre.refuses("1AWHS", "VAC", vaa(1, 2), "E9004-CNO -0000");
    centre.accepts("1AWHS", "VAC", vaa(2));
    expect([whereIs(centre), whereIs(centre, "EXP0002")]).toEqual(["BND 1ACYD", "BND 1AWHS"]);
  });

  test("leaves cargo that is on hold", () => {
    const centre = vanned();
    centre.accepts("1ACUS", "ZHD", place(NUMBER));
    centre.refuses("1AWHS", "VAC", key(), "E9007-CNO -0000");
  });

  test("leaves a lot that was vanned outside the system free to be carried in", () => {
    const centre = registered();
    centre.accepts("1ASHP", "VAN", van({ bondedArea: "1AOUT" }));
    centre.accepts("1ASHP", "VAC", key());
    centre.accepts("1AWHS", "BIC", lot());
    expect(whereIs(centre)).toBe("BND 1AWHS");
  });
});

describe("CYA", () => {
  test.each([
    [{ containerNumber: "" }, "S0001-CNO -0000"],
    [{ carryInDate: "", carryInTime: "0900" }, "S0002-DTM -0000"],
    [{ carryInDate: "20260231" }, "S0003-DTM -0000"],
    [{ carryInDate: "20260402" }, "S0004-DTM -0000"],
    [{ carryInDate: "20250331" }, "S0004-DTM -0000"],
    [{ carryInTime: "2561" }, "S0005-TIM -0000"],
    [{ boatNote: "B" }, "S0006-BNS -0000"],
    [{ vessel: "NOSHIP" }, "S0007-SEN -0000"],
    [{ voyage: "0[1]" }, "S0008-VOY -0000"],
    [{ emptyOrFull: "6" }, "S0009-EFG -0000"],
    [{ emptyOrFull: "4" }, "E9002-EFG -0000"],
    [{ boatNote: "D" }, "E9006-BNS -0000"],
  ])("refuses %j with %s", (changes, slot) => {
    vanned().refuses("1ACYD", "CYA", cya(1, changes), slot);
  });

  test("carries in at the moment given, and cargo from a factory with it", () => {
    const centre = registered();
    centre.accepts("1ASHP", "VAN", van({ bondedArea: "1AOUT" }));
    centre.accepts("1ACYD", "CYA", cya(1, { carryInTime: "0915", vessel: "DEMO2", emptyOrFull: "5" }));
    expect(cargoOf(centre, NUMBER)).toMatchObject({ status: "BND", bondedArea: "1ACYD", carryInTime: "0915" });
  });

  test("registers an empty container, which can be loaded", () => {
    const centre = newCentre();
    const empty = cya(1, { emptyOrFull: "4" });
    centre.accepts("1ACYD", "CYA", empty);
    centre.refuses("1ACYD", "CYA", empty, "E9004-CNO -0000");
    expect(centre.accepts("1ACYD", "CLR", clr([loaded(1, "4")])).one("SZZ1850", "1ACYD").containers).toMatchObject([
      loaded(1, "4"),
    ]);
    centre.accepts("1ACAR", "CCL", ccl());
    centre.refuses("1ACYD", "CYA", empty, "E9005-CNO -0000");
    expect(centre.accepts("1ACYD", "CYA", { ...empty, containerNumber: "DEMU0000010" }).warnings).toEqual([
      "W9001-CNO -0000",
    ]);
  });

  test("takes a landed container from the ship's side by boat note", () => {
    const centre = newCentre();
    centre.accepts("1ACAR", "MFR", mfr({ operator: "99999", temporaryLanding: "28", specialCargo: "DGR" }));
    centre.accepts("1ACAR", "MFR", empties([2], { operator: "99999", temporaryLanding: "28" }));
    centre.refuses("1ACYD", "CYA", cya(1, { boatNote: "D" }), "E9006-BNS -0000");
    centre.accepts("1ACAR", "DMF", dmf());
    centre.refuses("2ACYD", "CYA", cya(1, { boatNote: "D" }), "E9006-BNS -0000");
    centre.refuses("1ACYD", "CYA", cya(2, { boatNote: "D", emptyOrFull: "5" }), "E9003-EFG -0000");
    expect(centre.accepts("1ACYD", "CYA", cya(1, { boatNote: "D" })).one("SZZ1500", "1ACUS").billNumber).toBe(
      "DEMO0001",
    );
    expect(whereIs(centre, "DEMO0001")).toBe("BND 1ACYD");
  });
});

describe("CYC", () => {
  const correction = (changes = {}) => ({ processType: "5", ...cya(1, { carryInDate: "20260331", ...changes }) });

  test("corrects the moment, for the cargo too, until the loading list", () => {
    const centre = inYard();
    centre.refuses("1ACYD", "CYC", correction({ carryInDate: "20260402" }), "S9101-DTM -0000");
    centre.refuses("1ACYD", "CYC", correction({ vessel: "NOSHIP" }), "S9102-SEN -0000");
    centre.accepts("1ACYD", "CYC", correction());
    expect(cargoOf(centre, NUMBER)).toMatchObject({ carryInDate: "20260331", carryInTime: "1000" });
    onBoard(centre).refuses("1ACYD", "CYC", correction(), "E9002-CNO -0000");
  });

  test("cancels as if CYA had never been sent", () => {
    const centre = vanned();
    const before = centre.businessData();
    inYard(centre).accepts("1ACYD", "CYC", cancelCya());
    expect(centre.businessData()).toEqual(before);
    centre.refuses("1ACYD", "CYC", cancelCya(), "E9001-CNO -0000");
  });

  test("is for the yard that holds the container, unless customs holds it or its cargo", () => {
    const centre = inYard();
    centre.refuses("9ZCYD", "CYC", cancelCya(), "U9001-0000-0000");
    centre.refuses("1ACY2", "CYC", cancelCya(), "E9001-CNO -0000");
    centre.accepts("1ACUS", "ZHD", place(NUMBER));
    centre.refuses("1ACYD", "CYC", cancelCya(), "E9005-CNO -0000");
    centre.accepts("1ACUS", "ZHD", place(1));
    centre.refuses("1ACYD", "CYC", cancelCya(), "E9004-CNO -0000");
  });
});

test("cargo that was declared in the yard stays there, unlike cargo that was declared in its warehouse", () => {
  const centre = stored([1, 2]);
  declareExport(centre, lot(2));
  centre.accepts("1AWHS", "VAN", van({ cargo: [lot(1), lot(2)] }));
  inYard(centre).accepts("1ACYD", "CYC", cancelCya());
  declareExport(inYard(centre), { bondedArea: "1ACYD" });
  centre.refuses("1ACYD", "CYC", cancelCya(), "E9003-CNO -0000");
  centre.refuses("1AWHS", "VAC", vaa(1), "E9006-CNO -0000");
  centre.accepts("1AWHS", "VAC", vaa(2));
});
