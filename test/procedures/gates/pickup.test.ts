import { describe, expect, test } from "vitest";
import { decodeEucJp } from "../../../src/encoding/encodings.js";
import { bkc, bkcCancel, bkr, bookedVoyage, bookingKey, equipment } from "../../support/messages/booking.js";
import { containerNumber } from "../../support/messages/cargo.js";
import { cya, storeExportCargo, van } from "../../support/messages/export.js";
import { withBadCharacter } from "../../support/raw-message.js";
import { message, TestCentre } from "../../support/test-centre.js";

const pickupNumber = "45000000010";
const reefer = equipment({ containerType: "RT" });

const applicant = { applicantName: "山田太郎", applicantPhone: "0300000001" };

const particulars = (changes = {}) => ({
  ...bookingKey,
  ...bookedVoyage,
  yard: "1ACYD",
  notifiedParty: "1ABRK",
  pickupDate: "20260402",
  equipment: [equipment()],
  ...changes,
});
const pur = (changes = {}) => particulars({ ...applicant, ...changes });
const puh = (changes = {}) => ({ processType: "5", pickupNumber, ...particulars(changes) });
const pua = (processType, changes = {}) => ({ processType, pickupNumber, ...changes });
const pcd = (serial, changes = {}) => ({
  processType: "9",
  pickupNumber,
  containerNumber: containerNumber(serial),
  containerSize: "42",
  containerType: "GP",
  handoverDate: "20260402",
  ...changes,
});
const cancellation = { processType: "1", pickupNumber };

function booked(changes = {}) {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "BKR", bkr(changes));
  return centre;
}

function ordered() {
  const centre = booked();
  centre.accepts("1AFWD", "PUR", pur());
  return centre;
}

/** The containers wait at the warehouse 1AWHS. */
function confirmed() {
  const centre = ordered();
  centre.accepts("1ACYD", "PUA", pua("9", { pickupPlace: "1AWHS", returnYardName: "東".repeat(15) }));
  return centre;
}

describe.each([
  ["PUR", booked, pur],
  ["PUH", ordered, puh],
])("%s", (procedure, prepare, order) => {
  test.each([
    [{ loadingPort: "KRPUS" }, "S9101-LPR -0000"],
    [{ yard: "1AWHS" }, "S9102-PUCY-0000"],
    [{ equipment: [equipment(), equipment()] }, "R9101-CSIZ-0002"],
    [{ bookingNumber: "OTHER" }, "E9001-BOK -0000"],
  ])("refuses %j", (changes, slot) => {
    prepare().refuses("1AFWD", procedure, order(changes), slot);
  });

  test("refuses a cancelled booking", () => {
    const centre = prepare();
    centre.accepts("1ACAR", "BKR", bkr({ bookingNumber: "BOOK0002" }));
    centre.accepts("1ACAR", "BKC", bkcCancel({ bookingNumber: "BOOK0002" }));
    centre.refuses("1AFWD", procedure, order({ bookingNumber: "BOOK0002" }), "E9002-BOK -0000");
  });

  test.each([
    { vessel: "DEMO2" },
    { voyage: "003W" },
    { loadingPort: "JPYOK" },
    { dischargePort: "USLAX" },
    { equipment: [equipment({ containerCount: "1" })] },
    { equipment: [equipment({ containerSize: "22" })] },
    { equipment: [reefer] },
  ])("warns of %j, and shows both sides", (changes) => {
    const reply = prepare().accepts("1AFWD", procedure, order(changes));
    expect(reply.warnings).toEqual(["W9001-BOK -0000"]);
    expect(reply.all("SAT0840").map(({ to }) => to)).toEqual(["1AFWD", "1ACYD", "1ABRK"]);
    const { booked, ordered } = reply.one("SAT0840", "1AFWD");
    expect(booked).toEqual({ ...bookedVoyage, equipment: [equipment()] });
    expect(ordered).toEqual({ ...booked, ...changes });
  });

  test("does not compare the eleven settings", () => {
    const cold = { precooling: "Y", highestTemperature: "-16", temperature: "-18", lowestTemperature: "-20" };
    const dangerous = {
      marinePollutant: "Y",
      limitedQuantity: "Y",
      imoClass: "3",
      unNumber: "1263",
      packingGroup: "II",
    };
    const line = equipment({ ...cold, ...dangerous, temperatureUnit: "CEL", ventilation: "25", humidity: "65" });
    const reply = prepare().accepts("1AFWD", procedure, order({ equipment: [line] }));
    const code = procedure === "PUR" ? "SZZ6300" : "SZZ6310";
    expect(reply.warnings).toEqual([]);
    expect(reply.sent.slice(1)).toEqual([`${code} 1ACYD`, `${code} 1ABRK`]);
    expect(reply.one(code, "1ABRK")).toMatchObject({ pickupNumber, orderer: "1AFWD", equipment: [line] });
  });
});

test("PUR issues a number, compares lines in any order, and needs no notified party", () => {
  const centre = booked({ equipment: [equipment(), reefer] });
  const reply = centre.accepts("1AFWD", "PUR", pur({ notifiedParty: "", equipment: [reefer, equipment()] }));
  expect(reply.items.pickupNumber).toBe(pickupNumber);
  expect(reply.sent).toEqual(["*SPUR 1AFWD", "SZZ6300 1ACYD"]);
});

test("PUH is for the orderer, and a correction needs a new answer", () => {
  const centre = confirmed();
  centre.refuses("1ANVO", "PUH", puh(), "U9001-PUNO-0000");
  const corrected = centre.accepts("1AFWD", "PUH", puh({ yard: "1ACY2" }));
  expect(corrected.all("SZZ6310").map(({ to }) => to)).toEqual(["1ACYD", "1AWHS", "1ABRK", "1ACY2"]);
  centre.refuses("1ACY2", "PCD", pcd(1), "E9003-PUNO-0000");
  centre.refuses("1ACYD", "PUA", pua("9"), "U9001-PUNO-0000");
});

test("an order is unknown before PUR, and ended after its cancellation", () => {
  const attempts = (centre, [ofPuh, ofOthers]) => {
    centre.refuses("1AFWD", "PUH", cancellation, `${ofPuh}-PUNO-0000`);
    centre.refuses("1ACYD", "PUA", pua("9"), `${ofOthers}-PUNO-0000`);
    centre.refuses("1ACYD", "PCD", pcd(1), `${ofOthers}-PUNO-0000`);
  };
  attempts(booked(), ["E9003", "E9001"]);
  const centre = confirmed();
  expect(centre.accepts("1AFWD", "PUH", cancellation).sent.slice(1)).toEqual([
    "SAT0870 1ACYD",
    "SAT0870 1AWHS",
    "SAT0870 1ABRK",
  ]);
  attempts(centre, ["E9004", "E9002"]);
});

describe("PUA", () => {
  const toOrderer = (reply) =>
    reply.outputs.filter(({ to }) => to === "1AFWD").map(({ code, header }) => `${code} ${header.destination}`);

  test("confirms as EXZ, and gives each side its own remark", () => {
    const remarks = { remarksToOrderer: "申".repeat(200), remarksToPlace: "先".repeat(200) };
    const reply = ordered().accepts("1ACYD", "PUA", pua("9", { pickupPlace: "1AWHS", ...remarks }));
    expect(reply.sent.slice(1)).toEqual(["SAT0890 1AFWD", "SZZ6320 1AWHS", "SZZ6320 1ABRK"]);
    expect(toOrderer(reply)).toEqual(["SAT0890 Z"]);
    const { remarksToOrderer, remarksToPlace } = remarks;
    expect(reply.one("SAT0890")).toMatchObject({ remarksToOrderer, releaseDate: "20260402", equipment: [equipment()] });
    expect(reply.one("SAT0890")).not.toHaveProperty("remarksToPlace");
    expect(reply.one("SZZ6320", "1AWHS")).toMatchObject({ remarksToPlace });
  });

  test("gives the yard's name 30 bytes and the remark 400", () => {
    const full = { returnYardName: "東".repeat(15), remarksToOrderer: "申".repeat(200) };
    const [{ bytes }] = ordered().accepts("1ACYD", "PUA", pua("9", full)).all("SAT0890");
    expect(decodeEucJp(bytes).split("\r\n")).toEqual(expect.arrayContaining(Object.values(full)));
  });

  test("corrects with or without the lines, and cancels the order with its answer", () => {
    const centre = confirmed();
    centre.refuses("1ACYD", "PUA", pua("9"), "E9004-KND -0000");
    centre.refuses("1ACYD", "PUA", pua("5", { equipment: [reefer, reefer] }), "R9101-CSIZ-0002");
    expect(toOrderer(centre.accepts("1ACYD", "PUA", pua("5", { releaseDate: "20260403" })))).toEqual(["SAT0900 Z"]);
    const lines = [equipment({ humidity: "60" })];
    const detailed = centre.accepts("1ACYD", "PUA", pua("5", { equipment: lines }));
    expect([toOrderer(detailed), detailed.one("SAT0910").equipment]).toMatchObject([["SAT0910 Z"], lines]);

    const cancelled = centre.accepts("1ACYD", "PUA", cancellation);
    expect([toOrderer(cancelled), cancelled.sent.at(-1)]).toEqual([["SAT1330 Z"], "SAT0870 1ABRK"]);
    centre.refuses("1AFWD", "PUH", puh(), "E9004-PUNO-0000");
  });

  test("declines an order, which is answered again once it is corrected", () => {
    const centre = ordered();
    const declined = centre.accepts("1ACYD", "PUA", pua("8", { remarksToOrderer: "在庫なし" }));
    expect([toOrderer(declined), declined.one("SAT0950").remarksToOrderer]).toEqual([["SAT0950 Z"], "在庫なし"]);
    centre.refuses("1ACYD", "PUA", pua("5"), "E9005-KND -0000");
    centre.accepts("1AFWD", "PUH", puh({ pickupDate: "20260406" }));
    expect(centre.accepts("1ACYD", "PUA", pua("9")).one("SAT0890").pickupPlace).toBe("1ACYD");
  });
});

describe("PCD", () => {
  test("issues the receipt with six seals, for a day that lies ahead", () => {
    const entered = { seals: ["S1", "S2", "S3", "S4", "S5", "S6"], handoverDate: "20260410", handoverTime: "0930" };
    const reply = confirmed().accepts("1AWHS", "PCD", pcd(1, entered));
    expect(reply.sent.slice(1)).toEqual(["SAT0990 1AWHS", "SAT0990 1AFWD", "SAT0990 1ABRK"]);
    expect(reply.one("SAT0990", "1AFWD")).toMatchObject({ ...entered, ...bookingKey, returnYardName: "東".repeat(15) });
  });

  test("hands over only what was confirmed, each container once", () => {
    const centre = confirmed();
    centre.refuses("1ACY2", "PCD", pcd(1), "U9001-PUNO-0000");
    centre.refuses("1AWHS", "PCD", pcd(1, { containerType: "RT" }), "E9005-CSIZ-0000");
    centre.accepts("1AWHS", "PCD", pcd(1));
    centre.refuses("1AWHS", "PCD", pcd(1), "E9004-CNO -0000");
    const mistyped = centre.accepts("1ACYD", "PCD", pcd(2, { containerNumber: "DEMU0000010" }));
    expect(mistyped.warnings).toEqual(["W9001-CNO -0000"]);
    centre.refuses("1AWHS", "PCD", pcd(3), "E9006-CNO -0000");
  });

  test("fixes the order until it is cancelled", () => {
    const centre = confirmed();
    centre.refuses("1AWHS", "PCD", pcd(1, cancellation), "E9007-CNO -0000");
    centre.accepts("1AWHS", "PCD", pcd(1));
    centre.refuses("1AFWD", "PUH", cancellation, "E9005-PUNO-0000");
    centre.refuses("1ACYD", "PUA", cancellation, "E9003-PUNO-0000");
    expect(centre.accepts("1AWHS", "PCD", pcd(1, cancellation)).sent).toEqual(["*SPCD 1AWHS"]);
    centre.accepts("1AFWD", "PUH", cancellation);
  });
});

test.each([
  ["a new size", bkc({ equipment: [equipment({ containerSize: "22" })] }), true],
  ["a new type", bkc({ equipment: [reefer] }), true],
  ["a cancellation", bkcCancel(), true],
  ["a new count", bkc({ equipment: [equipment({ containerCount: "3" })] }), false],
])("BKC with %s voids the order: %#", (_, change, isVoided) => {
  const centre = confirmed();
  const notices = ["SZZ6330 1AFWD", "SAT0870 1ACYD", "SAT0870 1AWHS", "SAT0870 1ABRK"];
  expect(centre.accepts("1ACAR", "BKC", change).sent.slice(2)).toEqual(isVoided ? notices : []);
  expect(centre.send("1AWHS", "PCD", pcd(1)).results[0]).toBe(isVoided ? "E9002-PUNO-0000" : "00000-0000-0000");
});

test.each([
  [{ carrier: "NONE" }, "S0001-SCA -0000"],
  [{ carrier: "DEMH" }, "S0002-SCA -0000"],
  [{ bookingNumber: "" }, "S0003-BOK -0000"],
  [{ bookingNumber: "BOOK[1]" }, "S0004-BOK -0000"],
  [{ bookingNumber: " BOOK0001" }, "S0005-BOK -0000"],
  [{ applicantName: "" }, "S0006-KKN -0000"],
  [{ applicantPhone: "" }, "S0008-KKT -0000"],
  [{ applicantPhone: "[03]" }, "S0009-KKT -0000"],
])("PUR refuses %j with %s", (changes, slot) => {
  booked().refuses("1AFWD", "PUR", pur(changes), slot);
});

test("the yard is told the applicant, who outlasts PUH, and an order in the table of 0.1.0 has none", () => {
  const centre = ordered();
  centre.refuses("1AFWD", "PUH", puh({ carrier: "DEMH" }), "S9103-SCA -0000");
  expect(centre.accepts("1AFWD", "PUH", puh()).one("SZZ6310", "1ACYD")).toMatchObject(applicant);
  expect(centre.accepts("1AFWD", "PUR", particulars()).one("SZZ6300", "1ACYD").applicantName).toBe("");
});

test("a correction that only spells the count otherwise leaves the lines as they were", () => {
  const reply = confirmed().accepts("1ACYD", "PUA", pua("5", { equipment: [equipment({ containerCount: "002" })] }));
  expect(reply.sent).toContain("SAT0900 1AFWD");
});

test("an empty container that CYA has carried in can be vanned once it is handed over", () => {
  const centre = confirmed();
  storeExportCargo(centre, "EXP0001", "1AWHS");
  centre.accepts("1ACYD", "CYA", cya(1, { emptyOrFull: "4" }));
  centre.accepts("1ACYD", "PCD", pcd(1));
  centre.accepts("1ACYD", "PCD", pcd(1, { processType: "1" }));
  centre.refuses("1AWHS", "VAN", van(), "E9004-CNO -0000");
  centre.accepts("1ACYD", "PCD", pcd(1));
  centre.accepts("1AWHS", "VAN", van());
});

test("PUR refuses a bad character in the applicant's name", () => {
  const bytes = message("1AFWD", "PUR", pur({ applicantName: "山田〓" }));
  expect(booked().sendBytes(withBadCharacter(bytes)).results).toEqual(["S0007-KKN -0000"]);
});
