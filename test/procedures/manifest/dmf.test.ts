import { expect, test } from "vitest";
import { dmf, imi, mfr } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";

test("a manifest is submitted once, with its arrival date", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "MFR", mfr());
  centre.accepts("1AAGT", "DMF", dmf({ arrivalDate: "20260407" }));
  expect(centre.accepts("1ACAR", "IMI", imi("B")).items).toMatchObject({ submitted: "Y", arrivalDate: "20260407" });
  centre.refuses("1ACAR", "DMF", dmf(), "E9002-SEN -0000");
});

test.each([
  ["1ACAR", {}, "E9001-SEN -0000"],
  ["1ACA2", {}, "U9001-SCA -0000"],
  ["1AAGT", { carrier: "SMPL" }, "U9002-SCA -0000"],
  ["1ACAR", { carrier: "DEMH" }, "S9101-SCA -0000"],
])("%s is refused %j", (user, change, slot) => {
  new TestCentre().refuses(user, "DMF", dmf(change), slot);
});
