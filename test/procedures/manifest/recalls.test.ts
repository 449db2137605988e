import { describe, expect, test } from "vitest";
import { container } from "../../support/messages/cargo.js";
import { cmf03, correction, nextCall, recall } from "../../support/messages/corrections.js";
import { declareImportEarly, place } from "../../support/messages/customs.js";
import { dmf, empties, mfr } from "../../support/messages/manifest.js";
import { message, TestCentre } from "../../support/test-centre.js";

const landed = { temporaryLanding: "28", landingReason: "FED", landingDays: "5" };

/** The body of a recall, edited as text, under the header of its correction. */
function sendBack(centre, output, procedure, edit = (body) => body) {
  const body = edit(output.bytes.toString("latin1", 400));
  const header = message("1ACAR", procedure).toString("latin1", 0, 392) + String(400 + body.length).padStart(6, "0");
  return centre.sendBytes(Buffer.from(`${header}\r\n${body}`, "latin1"));
}

describe.each([
  { code: "CMF11", output: "SZZ1100", corrects: "CMF01", isSubmitted: false },
  { code: "CMF12", output: "SZZ1110", corrects: "CMF02", isSubmitted: true },
])("$code", ({ code, output, corrects, isSubmitted }) => {
  function manifest(submit = isSubmitted) {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "MFR", mfr({ remarks: "取扱注意", containers: [container(1), container(2)] }));
    centre.accepts("1ACAR", "MFR", empties([3, 4]));
    centre.accepts("1ACAR", "MFR", empties([5], landed));
    centre.accepts("1ACAR", "MFR", empties([6], { ...landed, landingDays: "9" }));
    if (submit) centre.accepts("1ACAR", "DMF", dmf());
    return centre;
  }

  test("a B/L's recall can be edited and sent back", () => {
    const centre = manifest();
    const reply = centre.accepts("1AAGT", code, recall());
    expect(reply.sent).toEqual([`*S${code} 1AAGT`, `${output} 1AAGT`]);
    expect(reply.warnings).toEqual(["W9001-0000-0000"]);
    expect(reply.one(output)).toMatchObject({ ...mfr({ containers: [container(1), container(2)] }), processType: "5" });

    const edit = (body) => body.replace("COTTON TOWELS", "LINEN SHEETS ");
    expect(sendBack(centre, reply.outputs[1], corrects, edit).results).toEqual(["00000-0000-0000"]);
    expect(centre.accepts("1ACAR", code, recall()).one(output)).toEqual({
      ...reply.one(output),
      goods: "LINEN SHEETS",
    });
  });

  test("so can that of empty containers", () => {
    const centre = manifest();
    const [, recalled] = centre.accepts("1ACAR", code, recall([4, 3])).outputs;
    expect(sendBack(centre, recalled, corrects, (body) => body.replace("GP", "RT")).results).toEqual([
      "00000-0000-0000",
    ]);
    const { containers } = centre.accepts("1ACAR", code, recall([3, 4])).one(output);
    expect(containers.map(({ containerType }) => containerType)).toEqual(["GP", "RT"]);
  });

  test("differing landings get a warning, and the first one's items", () => {
    const reply = manifest().accepts("1ACAR", code, recall([6, 5]));
    expect(reply.warnings).toEqual(["W9001-0000-0000", "W9002-CNO -0002"]);
    expect(reply.one(output).landingDays).toBe("9");
  });

  /** The correction makes the recall's checks too, under the same codes. */
  function bothRefuse(centre, user, items, slot, correctionSlot = slot) {
    centre.refuses(user, code, items, slot);
    const { containers, ...key } = items;
    const boxes = containers?.map((box) => container(0, { ...box, emptyOrFull: "4" }));
    const sent = boxes ? { ...empties([]), ...key, processType: "5", containers: boxes } : correction(key);
    centre.refuses(user, corrects, sent, correctionSlot);
  }

  test.each([
    ["1ACA2", recall(), "U9001-SCA -0000"],
    ["1AAGT", recall("DEMO0001", { carrier: "SMPL" }), "U9002-SCA -0000"],
    ["1ACAR", recall("DEMO9999"), "E9001-BLN -0000"],
    ["1ACAR", recall("DEMO0001", { dischargePortSuffix: "1" }), "E9002-BLN -0000"],
    ["1ACAR", recall([3, 99]), "E9006-CNO -0002"],
    ["1ACAR", recall([1]), "E9007-CNO -0001"],
    ["1ACAR", recall([3], { dischargePortSuffix: "1" }), "E9008-CNO -0001"],
    ["1ACAR", recall([3, 5]), "E9010-CNO -0002"],
  ])("%s is refused %j", (user, items, slot) => bothRefuse(manifest(), user, items, slot));

  test.each([
    ["ZCP", "DEMO0001", "E9003-BLN -0000"],
    ["ZMH", "DEMO0001", "E9004-BLN -0000"],
    ["ZHD", "DEMO0001", "E9005-BLN -0000"],
    ["ZHD", 3, "E9009-CNO -0001"],
  ])("%s on %s blocks it", (procedure, unit, slot) => {
    const centre = manifest();
    centre.accepts("1ACUS", procedure, place(unit));
    bothRefuse(centre, "1ACAR", recall(unit === 3 ? [3] : unit), slot);
  });

  test("it is refused on the other side of DMF", () => {
    bothRefuse(manifest(!isSubmitted), "1ACAR", recall(), "E9011-SEN -0000", "E9021-SEN -0000");
  });

  test(isSubmitted ? "declared cargo is refused" : "an entry of CMF03 is refused", () => {
    const centre = isSubmitted ? manifest() : landedAndSubmitted();
    if (isSubmitted) declareImportEarly(centre);
    else centre.accepts("1ACAR", "CMF03", cmf03());
    bothRefuse(centre, "1ACAR", recall("DEMO0001", isSubmitted ? {} : nextCall), "E9012-BLN -0000", "E9022-BLN -0000");
  });
});

function landedAndSubmitted() {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "MFR", mfr(landed));
  centre.accepts("1ACAR", "DMF", dmf());
  return centre;
}

describe("CMF13", () => {
  const next = { ...nextCall, billNumber: "DEMO0001" };

  test("it prepares CMF03, and then recalls what that has registered", () => {
    const centre = landedAndSubmitted();
    const first = centre.accepts("1ACAR", "CMF13", next);
    expect(first.warnings).toEqual(["W9001-0000-0000"]);
    expect(first.one("SZZ1120")).toMatchObject({ ...next, processType: "9", operator: "" });
    centre.accepts("1ACAR", "CMF03", { ...first.one("SZZ1120"), operator: "2ACYD", voyage: "F01" });

    const [, second] = centre.accepts("1ACAR", "CMF13", next).outputs;
    expect(second.items).toMatchObject({ processType: "5", operator: "2ACYD", voyage: "F01" });
    expect(sendBack(centre, second, "CMF03").results).toEqual(["00000-0000-0000"]);
    centre.accepts("1ACAR", "DMF", dmf(nextCall));
    centre.refuses("1ACAR", "CMF13", next, "E9002-SEN -0000");
  });

  test("it and CMF03 need cargo that is landed under a submitted manifest", () => {
    const centre = new TestCentre();
    const bothRefuse = (user, billNumber, slot) => {
      centre.refuses(user, "CMF13", { ...next, billNumber }, slot);
      centre.refuses(user, "CMF03", cmf03({ billNumber }), slot);
    };
    centre.accepts("1ACAR", "MFR", mfr(landed));
    centre.accepts("1ACAR", "MFR", mfr({ billNumber: "DEMO0002", containers: [] }));
    bothRefuse("1AAGT", "DEMO0001", "U9002-SCA -0000");
    bothRefuse("1ACAR", "DEMO9999", "E9001-BLN -0000");
    bothRefuse("1ACAR", "DEMO0002", "E9006-BLN -0000");
    bothRefuse("1ACAR", "DEMO0001", "E9007-BLN -0000");
  });

  test.each([
    ["ZCP", "E9003-BLN -0000"],
    ["ZMH", "E9004-BLN -0000"],
    ["ZHD", "E9005-BLN -0000"],
  ])("%s blocks it and CMF03", (procedure, slot) => {
    const centre = landedAndSubmitted();
    centre.accepts("1ACUS", procedure, place());
    centre.refuses("1ACAR", "CMF13", next, slot);
    centre.refuses("1ACAR", "CMF03", cmf03(), slot);
  });
});
