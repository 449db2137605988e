import { describe, expect, test } from "vitest";
import { bkcCancel, bkr, bookedVoyage, bookingKey } from "../../support/messages/booking.js";
import { goods } from "../../support/messages/cargo.js";
import { place } from "../../support/messages/customs.js";
import { ecr, lot, van } from "../../support/messages/export.js";
import { declareExport } from "../../support/messages/export-clearance.js";
import { cargoOf, statesOf } from "../../support/messages/records.js";
import { NUMBER, newCentre, registered, stored, whereIs } from "./lots.js";

const sir = (changes = {}) => ({ processType: "9", declarant: "1ABRK", forwarder: "1AFWD", ...goods, ...changes });
const instruct = (centre, changes = {}) => centre.accepts("1ASHP", "SIR", sir(changes)).items.instructionNumber;
const told = (reply, code) => reply.all(code).map(({ to }) => to);

describe("SIR", () => {
  test("issues a number, takes the voyage from the booking, and tells its parties", () => {
    const centre = newCentre();
    centre.accepts("1ACAR", "BKR", bkr());
    const reply = centre.accepts("1ASHP", "SIR", sir({ ...bookingKey, notifiedUser: "1AWHS" }));
    const { instructionNumber } = reply.items;
    expect(instructionNumber).toMatch(/^\d{11}$/);
    expect(told(reply, "SZZ6630")).toEqual(["1ASHP", "1ABRK", "1AWHS", "1AFWD"]);
    expect(reply.one("SZZ6630", "1ABRK")).toMatchObject({ instructionNumber, ...bookedVoyage, goods: goods.goods });
  });

  test("is corrected and cancelled by its registrant, and former parties hear of it", () => {
    const centre = newCentre();
    const instructionNumber = instruct(centre);
    const [correction, cancellation] = [
      sir({ processType: "5", instructionNumber, forwarder: "1ANVO" }),
      { processType: "1", instructionNumber },
    ];
    centre.refuses("1AFWD", "SIR", correction, "U9001-SIB -0000");
    expect(told(centre.accepts("1ASHP", "SIR", correction), "SZZ6630")).toEqual(["1ASHP", "1ABRK", "1ANVO", "1AFWD"]);
    expect(centre.accepts("1ASHP", "SIR", cancellation).one("SZZ6630", "1ANVO").processType).toBe("1");
    centre.refuses("1ASHP", "SIR", cancellation, "E9001-SIB -0000");
  });

  test.each([
    [{ processType: "" }, "S0001-KND -0000"],
    [{ processType: "2" }, "S0002-KND -0000"],
    [{ instructionNumber: "1" }, "S0003-SIB -0000"],
    [{ processType: "5" }, "S0004-SIB -0000"],
    [{ declarant: "NOONE" }, "S0005-CBC -0000"],
    [{ declarant: "1AWHS" }, "S0005-CBC -0000"],
    [{ notifiedUser: "NOONE" }, "S0006-NTC -0000"],
    [{ bookingNumber: "BOOK[1]" }, "S0007-BOK -0000"],
    [{ forwarder: "NOONE" }, "S0008-FWD -0000"],
    [{ billCount: "X" }, "S0009-BLC -0000"],
    [{ loadingPort: "KRPUS" }, "S9101-LPR -0000"],
  ])("refuses %j with %s", (changes, slot) => {
    newCentre().refuses("1ASHP", "SIR", sir(changes), slot);
  });

  test("refuses a cancelled booking", () => {
    const centre = newCentre();
    centre.accepts("1ACAR", "BKR", bkr());
    centre.accepts("1ACAR", "BKC", bkcCancel());
    centre.refuses("1ASHP", "SIR", sir(bookingKey), "E9003-BOK -0000");
  });
});

describe("ECR", () => {
  test("issues a number where none is given, passing over one that a user has chosen", () => {
    const centre = registered([1], { exportNumber: "62000000020" });
    const issue = () => centre.accepts("1ABRK", "ECR", goods).items.exportNumber;
    expect([issue(), issue()]).toEqual(["62000000010", "62000000030"]);
    expect(cargoOf(centre, "62000000030")).toMatchObject({ status: "NON", cargoKind: "E", packages: "100" });
  });

  test("needs its goods, and a Japanese port", () => {
    newCentre().refuses("1ABRK", "ECR", ecr(1, { goods: "" }), "S9001-GOOD-0000");
    newCentre().refuses("1ABRK", "ECR", ecr(1, { loadingPort: "KRPUS" }), "S9101-LPR -0000");
  });

  test("numbers the lots of a shipping instruction after it, and fills in what is blank", () => {
    const centre = newCentre();
    const instructionNumber = instruct(centre);
    const register = (changes) => centre.accepts("1ABRK", "ECR", { instructionNumber, ...changes }).items.exportNumber;
    expect([register(), register({ packages: "7" })]).toEqual([`${instructionNumber}01`, `${instructionNumber}02`]);
    expect(cargoOf(centre, `${instructionNumber}02`)).toMatchObject({ goods: goods.goods, packages: "7" });
    centre.refuses("1ANVO", "ECR", { instructionNumber }, "U9002-SIB -0000");
    centre.refuses("1ABRK", "ECR", { instructionNumber: "61000000990" }, "E9006-SIB -0000");
    centre.refuses("1ASHP", "SIR", { processType: "1", instructionNumber }, "E9002-SIB -0000");
    const moved = { processType: "5", exportNumber: `${instructionNumber}01`, instructionNumber: instruct(centre) };
    centre.refuses("1ABRK", "ECR", moved, "E9008-SIB -0000");
    for (let count = 2; count < 99; count++) register();
    centre.refuses("1ABRK", "ECR", { instructionNumber }, "E9007-SIB -0000");
  });

  test("corrects and deletes for the registrant, and the planned areas hear of each", () => {
    const centre = newCentre();
    const first = centre.accepts("1AFWD", "ECR", ecr(1, { plannedAreas: ["1AWHS"] }));
    expect(first.one("SZZ6640", "1AWHS")).toMatchObject({ processType: "9", ...lot(), packages: "100" });
    const correction = ecr(1, { processType: "5", packages: "90", plannedAreas: ["2AWHS"] });
    centre.refuses("1ABRK", "ECR", correction, "U9001-EKN -0000");
    expect(told(centre.accepts("1AFWD", "ECR", correction), "SZZ6640")).toEqual(["1AWHS", "2AWHS"]);
    expect(cargoOf(centre, NUMBER).packages).toBe("90");
    expect(centre.accepts("1AFWD", "ECR", { processType: "1", ...lot() }).one("SZZ6640", "2AWHS").processType).toBe(
      "1",
    );
    centre.refuses("1AFWD", "ECR", correction, "E9002-EKN -0000");
    centre.accepts("1ABRK", "ECR", ecr());
  });

  test("leaves alone cargo that is carried in, vanned, held or declared", () => {
    const deletion = { processType: "1", ...lot() };
    stored().refuses("1AFWD", "ECR", deletion, "E9003-EKN -0000");
    const [vanned, held, declared] = [registered(), registered(), registered()];
    vanned.accepts("1ASHP", "VAN", van({ bondedArea: "1AOUT" }));
    vanned.refuses("1AFWD", "ECR", deletion, "E9003-EKN -0000");
    held.accepts("1ACUS", "ZHD", place(NUMBER));
    held.refuses("1AFWD", "ECR", deletion, "E9005-EKN -0000");
    declareExport(declared, {}, "X");
    declared.refuses("1AFWD", "ECR", deletion, "E9004-EKN -0000");
    declared.refuses("1AFWD", "ECR", ecr(1, { processType: "5", reshipment: "R" }), "E9004-EKN -0000");
  });

  test("knows re-shipment, and a correction can take that back", () => {
    const centre = registered([1], { reshipment: "R" });
    expect(statesOf(centre, NUMBER)).toEqual(["RESHIPMENT REGISTERED"]);
    centre.accepts("1AFWD", "ECR", ecr(1, { processType: "5" }));
    expect(statesOf(centre, NUMBER)).toEqual([]);
  });

  test("lets an unused record lapse 14 days after its planned carry-in", () => {
    const centre = registered([1, 2], { plannedCarryInDate: "20260403" });
    centre.accepts("1AWHS", "BIC", lot(2));
    centre.setClock("2026-04-17T23:59");
    expect(whereIs(centre)).toBe("NON");
    centre.setClock("2026-04-18T00:00");
    centre.refuses("1AWHS", "BIC", lot(1), "E9001-EKN -0000");
    expect(whereIs(centre, "EXP0002")).toBe("BND 1AWHS");
  });
});
