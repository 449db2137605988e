import { expect, test } from "vitest";
import { createCentre } from "../../src/index.js";
import { START } from "../support/test-centre.js";
import { storedBy } from "./stored.js";

// A file for every layout of 0.1.0, which that release loads. Each input table has an item of the user's after its first,
// and each rule of ours is renumbered from 5000, by its name and by its code.
const layouts = () => storedBy("release-0.1").storedFolder("own-tables.json.gz");

test("users' own tables of 0.1.0 all load, and their messages have the effect that they had", () => {
  const centre = createCentre({ layouts: layouts(), clock: START, strict: true });
  const send = (user, procedure, items) => centre.send({ header: { user, procedure }, items });
  const accepts = (...message) => {
    const reply = send(...message);
    expect(reply.accepted, `${message[1]}: ${reply.reasons}`).toBe(true);
    return reply;
  };

  const { billNumber } = centre.given("discharged");
  const { declarationNumber } = accepts("1ABRK", "IDA", {
    kind: "C",
    billNumber,
    bondedArea: "1ACYD",
    dischargePort: "JPTYO",
  }).outputs[0].items;
  expect(send("1ABRK", "IDC", { declarationNumber: "99999999990" }).resultCode).toMatch(/^E50/);
  expect(accepts("1ABRK", "IDC", { declarationNumber }).outputs.map(({ code }) => code)).toContain("SZZ2000");

  const goods = { goods: "TOWELS", packages: 1, packageUnit: "CT", grossWeight: 1, weightUnit: "KGM" };
  accepts("1AFWD", "ECR", { exportNumber: "EXP1", ...goods });
  accepts("1AWHS", "BIC", { exportNumber: "EXP1" });
  const box = { containerNumber: "BOX1", containerSize: 42, containerType: "GP" };
  accepts("1AWHS", "VAN", { ...box, bondedArea: "1AWHS", destination: "1ACYD", cargo: [{ exportNumber: "EXP1" }] });
  accepts("1ACYD", "CYA", { containerNumber: "BOX1" });
  accepts("1ACAR", "EML", { emailProcedure: "BRR", emailAddresses: ["booking@demo-line.example"] });
  expect(accepts("1ACAR", "EML11", {}).outputs[1].items.emailAddresses).toEqual(["booking@demo-line.example"]);
});
