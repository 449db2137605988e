import { expect, test } from "vitest";
import { PROCEDURES } from "../../src/procedures/index.js";
import { consignment } from "../support/messages/air.js";
import { containerNumber } from "../support/messages/cargo.js";
import { place, placeKind } from "../support/messages/customs.js";
import { pki } from "../support/messages/discharge.js";
import { dmf, mfr } from "../support/messages/manifest.js";
import { cyo } from "../support/messages/transport.js";
import { WatchedCentre } from "./watched-centre.js";

const BILL = { billNumber: "DEMO0001" };
const BOX = { containerNumber: containerNumber(1) };

const STORY = [
  ["1AAWH", "PKG", consignment()],
  ["1ACAR", "MFR", mfr()],
  ["1ACAR", "DMF", dmf()],
  ["1ACYD", "PKI", pki({ withList: "Y" })],
  ["1ACUS", "PAI", placeKind("IMP")],
  ["1ACYD", "CYO", cyo()],
  ["1ACAR", "MFR", mfr({ vessel: "DEMO2", billNumber: "DEMO0002", containers: [] })],
  ["1ACUS", "ZHD", place("DEMO0002")],
];

/** What the story breaks, in a centre where `bug` runs in place of a procedure and is given the real one. */
function violationsWith(code, bug) {
  const procedures = PROCEDURES.map((real) =>
    real.code === code ? { ...real, run: (context) => bug(context, real.run) } : real,
  );
  const centre = new WatchedCentre({ procedures });
  for (const [user, procedure, items] of STORY)
    if (centre.violations.length === 0) centre.take({ user, procedure, items });
  return centre.violations;
}

const thenAlso = (effect) => (context, run) => {
  const notice = run(context);
  effect(context.store);
  return notice;
};

test("the story breaks nothing in a sound centre", () => {
  expect(violationsWith("PKI", (context, run) => run(context))).toEqual([]);
});

test.each([
  [
    "packagesAreKept: DEMO0001 went from 100 packages to 99",
    "PKI",
    thenAlso((store) => store.cargo.update(BILL, { packages: "99" })),
  ],
  [
    "packagesAreKept: import 99900000011 has 11 packages in stock, of 10",
    "PKG",
    thenAlso((store) => store.airStock.add({ side: "import", ...consignment() }, "2AAWH", { stored: 1 })),
  ],
  [
    "cargoIsInOnePlace: DEMO0001 lies at 1AWHS, and its container at 1ACYD",
    "PKI",
    thenAlso((store) => store.cargo.update(BILL, { storedAt: "1AWHS" })),
  ],
  [
    "cargoIsInOnePlace: DEMO0001 has left 1ACYD twice",
    "CYO",
    thenAlso((store) => store.movements.insert({ ...store.movements.carryOutsOf("DEMO0001")[0], id: undefined })),
  ],
  [
    "containerServesOneVoyage: DEMU0000016 serves DEMO2 JPTYO, and holds DEMO0001 of DEMO1 JPTYO",
    "DMF",
    thenAlso((store) => store.containers.update(BOX, { vessel: "DEMO2" })),
  ],
  [
    "endedRecordsRest: DEMO0001 has ended, and yet has a new row in marks",
    "ZHD",
    thenAlso((store) => store.marks.move("DEMO0002", "DEMO0001")),
  ],
  [
    "answersAgree: goods of DEMO0001: ICG shows COTTON TOWELS, but SAI11 shows LINEN",
    "SAI11",
    (context, run) => {
      const send = Object.entries(context.send).map(([name, real]) => [
        name,
        (to, values) => real(to, { ...values, goods: "LINEN" }),
      ]);
      return run({ ...context, send: Object.fromEntries(send) });
    },
  ],
])("a planted bug is found: %s", (violation, code, bug) => {
  expect(violationsWith(code, bug).join("\n")).toContain(violation);
});
