import { describe, expect, test } from "vitest";
import { Road } from "../../support/arrival-steps.js";
import { B1, B2, C1, Port } from "../../support/discharge-steps.js";
import { bia, biaBoatNote } from "../../support/messages/bia.js";
import { container } from "../../support/messages/cargo.js";
import { cmf03, correction, nextCall, recall, removal } from "../../support/messages/corrections.js";
import { errorsIn, pki } from "../../support/messages/discharge.js";
import { dcl01, dcl02 } from "../../support/messages/lists.js";
import { cmc, dmf, empties, imi, mfa, mfr } from "../../support/messages/manifest.js";
import { clr, loaded } from "../../support/messages/outside.js";

const landing = { temporaryLanding: "28" };
const noYard = { operator: "99999" };
const atNextYard = { ...nextCall, operator: "2ACYD" };

describe("cargo that no yard discharges", () => {
  const loadedAgain = (items) => clr([], { loadingType: "C", ...items });

  test.each([
    ["carried in", {}, (road) => road.arrives(biaBoatNote())],
    ["loaded again", landing, (road) => road.accepts("1ACAR", "CLR", loadedAgain({ billNumbers: [B1] }))],
  ])("stays on its manifest once it is %s", (_, changes, move) => {
    const road = new Road().lands({ [B1]: [] }, changes);
    move(road);
    road.refuses("1ACAR", "CMF02", removal(noYard), "E9028-SEN -0000");
    road.refuses("1ACAR", "CMF02", correction({ ...noYard, ...changes }), "E9028-SEN -0000");
    road.refuses("1ACAR", "CMC", cmc({ previousOperator: "99999" }), "E9004-BOPE-0000");
  });

  test("gets no yard once it has arrived by bonded transport", () => {
    const road = new Road().lands().declares({ origin: "JPTYO" });
    road.arrives(bia());
    road.refuses("1ACAR", "CMC", cmc({ previousOperator: "99999" }), "E9004-BOPE-0000");
  });

  test("waits for customs when its quantity changes after carry-in", () => {
    const road = new Road().lands();
    road.arrives(biaBoatNote());
    const reply = road.accepts("1ACAR", "CMF02", correction({ ...noYard, containers: [], packages: "99" }));
    expect(reply.one("SZZ1130").pending).toBe("Y");
  });

  test("an empty container stays too, once it is loaded again", () => {
    const port = new Port();
    port.listsEmpties([1], { ...noYard, ...landing });
    port.submits();
    port.accepts("1ACAR", "CLR", loadedAgain({ containers: [loaded(1, "4")] }));
    const items = removal({ ...noYard, billNumber: "", containers: empties([1]).containers });
    port.refuses("1ACAR", "CMF02", items, "E9028-SEN -0000");
  });
});

test("a transport bars CMF12 and CMF02 even after its arrival", () => {
  const road = new Road().sendsOff({ [B1]: [] });
  road.arrives(bia());
  road.refuses("1ACAR", "CMF12", recall(), "E9012-BLN -0000");
  road.refuses("1ACAR", "CMF02", correction({ containers: [] }), "E9022-BLN -0000");
});

describe("at the next port", () => {
  function landed(bills = { [B1]: [1] }) {
    return new Road().stores(bills, landing);
  }

  test("cargo that no yard discharges is at the ship's side again", () => {
    const road = landed({ [B1]: [] });
    road.accepts("1ACYD", "CLR", clr([], { billNumbers: [B1] }));
    road.accepts("1ACAR", "CMF03", cmf03(noYard));
    road.accepts("1ABRK", "MFA", mfa({ ...nextCall, value: "1", valueCurrency: "USD" }));
    road.accepts("1ACAR", "DMF", dmf(nextCall));
    road.arrives(biaBoatNote(), "2AWHS");
  });

  test("MFA takes a B/L whose transport at the port before still waits for another", () => {
    const road = landed({ [B1]: [], [B2]: [] });
    const bills = [B1, B2].map((billNumber) => ({ billNumber, value: "1", valueCurrency: "USD" }));
    road.declares({ transportKind: "KR", destination: "1ACY2", bills }).carriesOut(B1);
    road.arrives(bia(), "1ACY2");
    road.accepts("1ACY2", "CLR", clr([], { billNumbers: [B1] }));
    road.accepts("1ACAR", "CMF03", cmf03(noYard));
    road.accepts("1ABRK", "MFA", mfa({ ...nextCall, value: "1", valueCurrency: "USD" }));
  });

  test("MFR adds no B/L to a container that still lies at the port before", () => {
    const road = landed();
    road.accepts("1ACAR", "CMF03", cmf03());
    road.refuses("1ACAR", "MFR", mfr({ ...atNextYard, billNumber: B2 }), "E9009-CNO -0001");
  });

  test("a recall leaves out the transport that MFA added, and sending it back keeps that", () => {
    const approval = { holder: "2ACYD", origin: "2ACYD", destination: "2AWHS", until: "2099-12-31" };
    const road = new Road({ registry: { blanketApprovals: { NEXT: approval } } }).stores({ [B1]: [1] }, landing);
    road.accepts("1ACAR", "CMF03", cmf03());
    road.accepts("2ACYD", "MFA", mfa({ ...nextCall, blanketApproval: "NEXT" }));
    const recalled = road.accepts("1ACAR", "CMF13", recall(B1, nextCall)).one("SZZ1120");
    expect(recalled.blanketApproval).toBe("");
    road.accepts("1ACAR", "CMF03", recalled);
    expect(road.accepts("1ACAR", "IMI", imi("T", nextCall)).items.bills).toMatchObject([{ billNumber: B1 }]);
  });

  describe("a container with two B/Ls", () => {
    function sentOn(changes) {
      const road = landed({ [B1]: [1], [B2]: [1] });
      road.accepts("1ACAR", "CMF03", cmf03());
      road.accepts("1ACAR", "CMF03", cmf03({ billNumber: B2, ...changes }));
      return road;
    }

    test("is not taken to another yard by a correction of one", () => {
      sentOn().refuses("1ACAR", "CMF03", cmf03({ processType: "5", operator: "1ACY2" }), "E9020-OPER-0000");
    });

    test("is imported if one of them is", () => {
      const road = sentOn(landing);
      road.accepts("1ACYD", "CLR", clr([loaded(1)]));
      road.accepts("1ACAR", "DMF", dmf(nextCall));
      road.accepts("2ACYD", "PKI", pki(nextCall));
      const { containers } = road.accepts("1ACAR", "IMI", imi("H", nextCall)).items;
      expect(containers).toMatchObject([{ containerNumber: C1, temporaryLanding: "" }]);
    });
  });

  test("an empty container is still expected when the port before deletes it", () => {
    const port = new Port();
    port.listsEmpties([1], landing);
    port.listsEmpties([1], atNextYard);
    port.accepts("1ACAR", "CMF01", removal({ billNumber: "", containers: empties([1]).containers }));
    port.submits(nextCall);
    expect(errorsIn(port.accepts("2ACYD", "PKI", pki(nextCall)))).toEqual([]);
  });
});

test("cancelling what MFA has added brings back the carrier's last correction", () => {
  const port = new Port();
  const worth = (value) => ({ value, valueCurrency: "USD" });
  port.lists(B1, [1], worth("1"));
  port.submits();
  port.accepts("1ACYD", "MFA", mfa(worth("2")));
  port.accepts("1ACYD", "DCL01", dcl01([1]));
  port.accepts("1ACYD", "DCL02", dcl02());
  port.accepts("1ACAR", "CMF02", correction({ ...worth("3"), containers: [container(1)] }));
  port.accepts("1ACYD", "MFA", mfa());
  expect(port.accepts("1ACAR", "CMF12", recall()).one("SZZ1110").value).toBe("3");
});
