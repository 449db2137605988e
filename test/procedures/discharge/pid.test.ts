import { beforeEach, expect, test } from "vitest";
import { B1, Port } from "../../support/discharge-steps.js";
import { declareImport } from "../../support/messages/customs.js";
import { pid, pki } from "../../support/messages/discharge.js";
import { olc } from "../../support/messages/transport.js";

let port = new Port();

beforeEach(() => {
  port = new Port();
  port.lists(B1, [1]);
});

test.each([
  ["1ACA2", {}, "U9001-SCA -0000"],
  ["1AAGT", { carrier: "SMPL" }, "U9002-SCA -0000"],
  ["1ACAR", { dischargePortSuffix: "1" }, "E9001-SEN -0000"],
  ["1ACAR", {}, "E9002-SEN -0000"],
])("%s with %j gets %s", (user, changes, slot) => {
  port.refuses(user, "PID", pid(changes), slot);
});

test("the cargo takes the last arrival date when it is discharged", () => {
  port.submits();
  port.accepts("1AAGT", "PID", pid({ arrivalDate: "20260330" }));
  expect(port.accepts("1ACAR", "PID", pid({ arrivalDate: "20260331" })).sent).toEqual(["*SPID 1ACAR"]);
  port.accepts("1ACYD", "PKI", pki());
  expect(port.accepts("1ABRK", "OLC", olc()).one("SAS0371", "1ABRK").arrivalDate).toBe("20260331");
});

test.each([
  ["U", 1, 0],
  ["Z", 0, 1],
])("a preliminary declaration of kind %s starts %i time on arrival and %i on discharge", (kind, early, late) => {
  port.submits();
  declareImport(port, kind);
  expect(port.accepts("1ACAR", "PID", pid()).all("SZZ2000", "1ABRK")).toHaveLength(early);
  expect(port.accepts("1ACYD", "PKI", pki()).all("SZZ2000", "1ABRK")).toHaveLength(late);
});
