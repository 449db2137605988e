import type { Mark, PlacedMark } from "../../../store/common/marks.js";
import { dayOf, timeOf } from "../../../time/stamp.js";
import { RELEASING_MARKS } from "../../common/marks.js";
import type { Context } from "../../procedure.js";
import { nameOfMark } from "../common/cargo-status.js";
import { byPosition, type Summary } from "./section.js";

/** In the order in which a declaration gets them. */
const DECLARATION_MARKS: readonly Mark[] = [
  "shipsideClearance",
  "preliminaryDeclared",
  "importDeclared",
  "exportDeclared",
  "reshipmentDeclared",
  "inspectionOrdered",
  "examinationDone",
  "importByHand",
  "exportByHand",
];
const PERMIT_MARKS: readonly Mark[] = [...RELEASING_MARKS, "exportPermit"];
const DECLARING_PROCEDURES = ["IDC", "EDC"];

/** The items of the block `cargoState`, and who placed it when. */
export function stateOf({ mark, placedAt, placedBy, reference }: PlacedMark): Record<string, string> {
  const moment = { date: dayOf(placedAt), time: timeOf(placedAt) };
  return { state: nameOfMark(mark), ...moment, registrant: placedBy, permitNumber: reference };
}

export function showDeclarations({ sender, store, send, page }: Context<"ICG">, cargo: Summary): void {
  const made = DECLARATION_MARKS.flatMap((mark) => store.marks.find({ number: cargo.billNumber, mark }) ?? []);
  const waiting = store.automaticStarts
    .ofBill(cargo.billNumber)
    .filter(({ procedure }) => DECLARING_PROCEDURES.includes(procedure));
  const declarations = [
    ...made.map((placed) => ({ ...stateOf(placed), declarationNumber: placed.reference })),
    ...waiting.map(({ reference, user }) => ({ state: "WAITING", declarationNumber: reference, registrant: user })),
  ];
  send.declarations(sender.code, { ...cargo, declarations: page("declarations", byPosition(declarations)) });
}

export function showPermits({ sender, store, send }: Context<"ICG">, cargo: Summary): void {
  const permits = store.marks.on(cargo.billNumber).filter(({ mark }) => PERMIT_MARKS.includes(mark));
  send.permits(sender.code, { ...cargo, permits: permits.map(stateOf) });
}

export function showAccidents({ sender, store, send, page }: Context<"ICG">, cargo: Summary): void {
  const accidents = cargo.accidents.map((row) => ({ ...row, date: dayOf(row.reportedAt), bondedArea: row.area }));
  const unconfirmed = store.marks.has(cargo.billNumber, "accident");
  send.accidents(sender.code, { ...cargo, unconfirmed, accidents: page("accidents", byPosition(accidents)) });
}
