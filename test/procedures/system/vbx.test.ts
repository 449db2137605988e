import { expect, test } from "vitest";
import { TestCentre } from "../../support/test-centre.js";

const vessel = { vessel: "NEW01", vesselName: "NEW MARU", vesselNationality: "JP", carrier: "DEMO" };

test("a vessel is registered once", () => {
  const centre = new TestCentre();
  expect(centre.accepts("1ACAR", "VBX", vessel).items.vessel).toBe("NEW01");
  centre.refuses("1AAGT", "VBX", vessel, "E9001-SEN -0000");
});

test.each([
  ["a vessel of the registry", { vessel: "DEMO1" }, "E9001-SEN -0000"],
  ["the code 9999", { vessel: "9999" }, "S9101-SEN -0000"],
  ["a house code as operator", { carrier: "DEMH" }, "S9102-SCA -0000"],
])("%s is refused", (_, change, slot) => {
  new TestCentre().refuses("1ACAR", "VBX", { ...vessel, ...change }, slot);
});
