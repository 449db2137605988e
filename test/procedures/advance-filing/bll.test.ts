import { expect, test } from "vitest";
import { amr } from "../../support/messages/advance-filing.js";
import { bll, unlink } from "../../support/messages/bill-links.js";
import { TestCentre } from "../../support/test-centre.js";

test("a link is made and cancelled", () => {
  const centre = new TestCentre();
  for (const billNumber of ["DEMO0001", "DEMO0002"]) centre.accepts("1ACAR", "AMR", amr({ billNumber }));
  expect(centre.accepts("1ACAR", "BLL", bll(["DEMO0001"], ["DEMO0002"])).items.linkNumber).toBe("12000000010");
  expect(centre.accepts("1ACAR", "BLL", unlink(["DEMO0001"], ["DEMO0002"])).items.linkNumber).toBe("12000000010");
});
