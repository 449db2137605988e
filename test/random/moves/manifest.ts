import { container } from "../../support/messages/cargo.js";
import { addition, cmf03, removal } from "../../support/messages/corrections.js";
import { cmc, dmf, empties, mfa, mfi, mfr } from "../../support/messages/manifest.js";
import { yardOf } from "../world.js";

const LANDED = { temporaryLanding: "28", landingReason: "TRS", landingDays: "7" };

export const callOf = ({ vessel, carrier, dischargePort, dischargePortSuffix }) => ({
  vessel,
  carrier,
  dischargePort,
  dischargePortSuffix,
});

export const isSubmitted = (world, row) => world.rows("manifests", callOf(row)).some(({ submittedAt }) => submittedAt);

/** Mostly the vessel's first call at Tokyo that is still open. */
function someCall(world) {
  const dischargePort = world.chance(0.12) ? "JPYOK" : "JPTYO";
  const vessel = world.chance(0.2) ? "DEMO2" : "DEMO1";
  const closed = world.suiting(
    "manifests",
    (row) => row.submittedAt && row.vessel === vessel && row.dischargePort === dischargePort,
  );
  const dischargePortSuffix = closed.length > 0 ? String(Math.min(closed.length, 9)) : "";
  return { vessel, dischargePort, dischargePortSuffix, operator: world.chance(0.12) ? "99999" : yardOf(dischargePort) };
}

function entry(world) {
  const serials = world.chance(0.3) ? [] : world.some([world.newSerial(), world.newSerial()]);
  const containers = serials.map((serial) => container(serial));
  const bill = { billNumber: world.newBill(), ...world.amounts(), containers };
  return { arrivalDate: world.today, ...bill, ...world.maybe(0.25, LANDED) };
}

/** Corrects or deletes an entry, starting from its recall. */
function changeEntry(world, recall) {
  const listed = world.row("manifestBills", (row) => isSubmitted(world, row) === (recall === "CMF12"));
  const key = { ...callOf(listed), billNumber: listed.billNumber };
  if (world.chance(0.25)) return ["1ACAR", removal({ ...key, operator: listed.operator })];
  const change = world.pick([
    world.amounts(),
    world.amounts(),
    { containers: [container(world.newSerial(), { containerSize: world.pick(["22", "42"]) })] },
    { containers: [] },
    { operator: world.pick(["1ACYD", "1ACY2", "99999"]) },
    LANDED,
  ]);
  return ["1ACAR", { ...world.recall("1ACAR", recall, key), processType: "5", ...change }];
}

export const manifest = {
  MFR(world) {
    const empty = empties([world.newSerial()], { ...someCall(world), ...world.maybe(0.4, LANDED) });
    return ["1ACAR", world.chance(0.15) ? empty : mfr({ ...someCall(world), ...entry(world) })];
  },
  MFI(world) {
    const { vessel, voyage } = world.row("filings", (row) => !isSubmitted(world, row));
    return ["1ACAR", mfi({ vessel, voyage })];
  },
  MFA(world) {
    if (world.chance(0.3)) {
      const { containerNumber, operator, ...listed } = world.row("manifestContainers", (row) => !row.dischargedAt);
      return [
        operator,
        mfa({
          ...callOf(listed),
          billNumber: containerNumber,
          containerFlag: "C",
          listExclusion: world.pick(["A", "B"]),
        }),
      ];
    }
    const listed = world.row("manifestBills", ({ dischargedAt }) => !dischargedAt);
    const details = world.pick([
      { value: "5000", valueCurrency: "USD" },
      { value: "70000", valueCurrency: "JPY" },
    ]);
    return [world.pick(["1ACYD", "1ABRK"]), mfa({ ...callOf(listed), billNumber: listed.billNumber, ...details })];
  },
  DMF: (world) => [
    "1ACAR",
    dmf({ ...callOf(world.row("manifests", (row) => !row.submittedAt)), arrivalDate: world.today }),
  ],
  CMC(world) {
    const share = world.row("manifestShares", ({ dischargedAt }) => !dischargedAt);
    const operator = share.operator === "1ACYD" ? "1ACY2" : "1ACYD";
    return ["1ACAR", cmc({ ...callOf(share), previousOperator: share.operator, operator })];
  },
  CMF01: (world) => changeEntry(world, "CMF11"),
  CMF02(world) {
    if (world.chance(0.6)) return changeEntry(world, "CMF12");
    const call = callOf(world.row("manifests", ({ submittedAt }) => submittedAt));
    return ["1ACAR", addition({ ...call, operator: yardOf(call.dischargePort), ...entry(world) })];
  },
  CMF03(world) {
    const { billNumber } = world.row("cargo", ({ kind }) => kind === "temporaryLanding");
    const processType = world.rows("manifestBills", { billNumber }).length > 1 ? world.pick(["1", "5"]) : "9";
    return ["1ACAR", cmf03({ processType, billNumber, ...world.maybe(0.3, LANDED) })];
  },
  VBX: (world) => [
    "1ACAR",
    { vessel: world.pick(["DEMO3", "DEMO4"]), vesselName: "DEMO STAR", vesselNationality: "JP", carrier: "DEMO" },
  ],
};
