import { written } from "./changes.js";

const OF_CARGO = ["goods", "hsCode", "marks", "packages", "packageUnit", "grossWeight", "weightUnit", "volume"];
const OF_CONTAINER = ["containerSize", "containerType", "seals"];

const callOf = ({ vessel, carrier, dischargePort, dischargePortSuffix }) => ({
  vessel,
  carrier,
  dischargePort,
  dischargePortSuffix,
});

/** Every inquiry and recall that may show a B/L, as `[user, procedure, items]`. */
function* questionsOnCargo(data, { billNumber, storedAt, kind }) {
  const own = (table) => data[table].filter((row) => row.billNumber === billNumber);
  yield ["1ACUS", "ICG", { billNumber }];
  if (storedAt && kind === "export") yield [storedAt, "BIF11", { exportNumber: billNumber }];
  if (storedAt && kind !== "export") yield [storedAt, "SAI11", { billNumber }];
  for (const { registrant } of own("outsideArrivals")) yield [registrant, "BIX11", { billNumber }];
  for (const entry of own("manifestBills").slice(-1)) {
    yield ["1ACAR", "IMI", { inquiryType: "D", ...callOf(entry), billNumber }];
    for (const recall of ["CMF11", "CMF12"]) yield ["1ACAR", recall, { ...callOf(entry), billNumber }];
  }
  for (const { masterBillNumber, registrant } of own("houses")) {
    if (masterBillNumber) yield ["1ACUS", "INV", { masterBillNumber }];
    yield [registrant, "NVC11", { masterBillNumber, houses: [{ houseBillNumber: billNumber }] }];
  }
  for (const { transportNumber } of own("transportCargo").slice(-1)) yield ["1ACUS", "IOL", { transportNumber }];
  for (const { containerNumber } of own("stowage").filter(({ unpacked }) => !unpacked)) {
    yield ["1ACUS", "ICN", { containerNumber }];
    yield ["1ACUS", "ICG", { billNumber, section: "VAN" }];
  }
}

/** The parts of an answer that are about one number: the answer itself, or a line of it. */
function partsAbout(value, keys, number) {
  if (typeof value !== "object") return [];
  const inner = Object.values(value).flatMap((item) => partsAbout(item, keys, number));
  return keys.some((key) => value[key] === number) ? [value, ...inner] : inner;
}

/** Numbers are compared by value. */
const plain = (value) =>
  Array.isArray(value) ? value.filter(Boolean).join() : /^[\d.]+$/.test(value) ? String(Number(value)) : value;

function* disagreements(answers, keys, number, shared) {
  const views = answers.flatMap(([procedure, items]) =>
    partsAbout(items, keys, number).map((part) => [procedure, part]),
  );
  for (const key of shared) {
    const shown = views.filter(([, part]) => key in part).map(([procedure, part]) => [procedure, plain(part[key])]);
    const other = shown.find(([, value]) => value !== shown[0][1]);
    if (other) yield `${key} of ${number}: ${shown[0].join(" shows ")}, but ${other.join(" shows ")}`;
  }
}

/** All inquiries and recalls agree on a value that they share. They are asked about whatever the step has touched. */
export function* answersAgree(step) {
  const { after, ask } = step;
  const containers = ["containers", "manifestContainers"]
    .flatMap((table) => written(step, table))
    .map((row) => row.containerNumber);
  const touched = [
    ...["cargo", "manifestBills", "houses", "stowage", "transportCargo"].flatMap((table) => written(step, table)),
    ...after.stowage.filter(({ containerNumber }) => containers.includes(containerNumber)),
  ].map(({ billNumber }) => billNumber);

  for (const cargo of after.cargo.filter(({ billNumber, deleted }) => touched.includes(billNumber) && !deleted)) {
    const answers = [...questionsOnCargo(after, cargo)].map((question) => [question[1], ask(...question)]);
    yield* disagreements(answers, ["billNumber", "houseBillNumber", "exportNumber"], cargo.billNumber, OF_CARGO);
    for (const { containerNumber } of after.stowage.filter(
      (row) => row.billNumber === cargo.billNumber && !row.unpacked,
    )) {
      yield* disagreements(answers, ["containerNumber"], containerNumber, OF_CONTAINER);
    }
  }
}
