import { describe, expect, test } from "vitest";
import { container } from "../../support/messages/cargo.js";
import { addition, removal } from "../../support/messages/corrections.js";
import { pki } from "../../support/messages/discharge.js";
import { dmf, empties, imi, mfr } from "../../support/messages/manifest.js";
import { message, TestCentre } from "../../support/test-centre.js";
import { serials, WAYS, yards } from "./ways-in.js";

const billNumberOf = (serial) => `DEMO${String(serial).padStart(4, "0")}`;

test("3① and 3③: a message, and so a B/L, has up to 200 containers", () => {
  const centre = new TestCentre();
  const containers = serials(200).map((serial) => container(serial));
  const full = message("1ACAR", "MFR", mfr({ containers }));
  const surplus = Buffer.concat([full, Buffer.from("DEMU0002010 \r\n")]);
  surplus.write(String(surplus.length).padStart(6, "0"), full.indexOf("\r\n") - 6);
  expect(centre.sendBytes(surplus).results).toEqual(["S9009-CNO -0201"]);
  expect(centre.sendBytes(full).results).toEqual(["00000-0000-0000"]);
  expect(centre.accepts("1ACAR", "IMI", imi("B")).items.bills).toMatchObject([{ containerCount: "200" }]);
});

describe.each(WAYS)("$name", ({ accepts, refuses }) => {
  test("3②: a container holds up to 100 B/Ls", () => {
    const centre = new TestCentre();
    for (const serial of serials(99)) centre.accepts("1ACAR", "MFR", mfr({ billNumber: billNumberOf(serial) }));
    accepts(centre, { billNumber: "DEMO0100" });
    refuses(centre, { billNumber: "DEMO0101" }, "E9008-CNO -0001");
  });

  test("3④: a vessel has up to 20 carriers", () => {
    const codes = serials(20).map((serial) => `LN${String(serial).padStart(2, "0")}`);
    const carriers = Object.fromEntries(codes.map((code) => [code, { name: code }]));
    const agencies = codes.map((carrier) => ({ agent: "1AAGT", carrier, ports: ["JPTYO"] }));
    const centre = new TestCentre({ registry: { carriers, agencies } });
    for (const [index, carrier] of codes.entries()) centre.accepts("1AAGT", "MFR", empties([index + 2], { carrier }));
    refuses(centre, {}, "E9015-SCA -0000");
    centre.accepts("1AAGT", "MFR", empties([30], { carrier: "LN01" }));

    const laterCall = empties([31], { dischargePortSuffix: "1" });
    centre.refuses("1ACAR", "MFR", laterCall, "E9015-SCA -0000");
    centre.accepts("1AAGT", "DMF", dmf({ carrier: "LN01" }));
    centre.accepts("1ACYD", "PKI", pki({ carrier: "LN01" }));
    centre.accepts("1ACAR", "MFR", laterCall);
  });

  test("3⑤: a port call has up to five operators, besides 99999", () => {
    const centre = new TestCentre({ registry: { users: yards(5) } });
    for (const [index, operator] of [...Object.keys(yards(5)), "99999"].entries()) {
      centre.accepts("1ACAR", "MFR", empties([index + 2], { operator }));
    }
    refuses(centre, {}, "E9016-OPER-0000");
    accepts(centre, { billNumber: "DEMO0002", operator: "1AY05" });
  });
});

test("3⑥: a vessel has up to 9,999 B/Ls and containers together, over the calls that are not over", () => {
  const centre = new TestCentre();
  const all = serials(9997).map((serial) => serial + 10);
  while (all.length > 0) centre.accepts("1ACAR", "MFR", empties(all.splice(0, 200)));
  for (const { refuses } of WAYS) refuses(centre, { containers: [container(1), container(2)] }, "E9017-SEN -0000");
  centre.accepts("1ACAR", "MFR", mfr());
  centre.refuses("1ACAR", "MFR", empties([2]), "E9017-SEN -0000");

  const atYokohama = empties([2], { dischargePort: "JPYOK", operator: "2ACYD" });
  centre.refuses("1ACAR", "MFR", atYokohama, "E9017-SEN -0000");
  centre.accepts("1ACAR", "MFR", empties([3], { vessel: "DEMO2" }));
  centre.accepts("1ACAR", "DMF", dmf());
  centre.refuses("1ACAR", "MFR", atYokohama, "E9017-SEN -0000");
  centre.accepts("1ACYD", "PKI", pki());
  centre.accepts("1ACAR", "MFR", atYokohama);
});

test("3④: CMF02 cannot bring back a carrier whose place another has taken", () => {
  const codes = serials(20).map((serial) => `LN${String(serial).padStart(2, "0")}`);
  const carriers = Object.fromEntries(codes.map((code) => [code, { name: code }]));
  const agencies = codes.map((carrier) => ({ agent: "1AAGT", carrier, ports: ["JPTYO"] }));
  const centre = new TestCentre({ registry: { carriers, agencies } });
  centre.accepts("1ACAR", "MFR", mfr());
  centre.accepts("1ACAR", "DMF", dmf());
  centre.accepts("1ACAR", "CMF02", removal());
  for (const [index, carrier] of codes.entries()) centre.accepts("1AAGT", "MFR", empties([index + 2], { carrier }));
  centre.refuses("1ACAR", "CMF02", addition(), "E9029-SCA -0000");
});
