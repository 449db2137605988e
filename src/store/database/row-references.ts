import { callNumber, type PortCall, type Reference } from "../../wire/references/reference.js";
import type { Column } from "./columns.js";

const KINDS: Readonly<Record<string, Reference["kind"]>> = {
  billNumber: "bill",
  masterBillNumber: "bill",
  houseBillNumber: "bill",
  awbNumber: "awb",
  containerNumber: "container",
  number: "number",
  transportNumber: "number",
  declarationNumber: "number",
};

export type RowReferences = (row: object) => Reference[];

/** What a table's rows are about, as the names in its key say: their numbers, or failing those their call. */
export function referencesByKey(key: readonly Column[]): RowReferences {
  const numbers = key.flatMap(({ name }) => (KINDS[name] ? { name, kind: KINDS[name] } : []));
  if (numbers.length === 0 && key.some(({ name }) => name === "dischargePortSuffix")) {
    return (row) => [{ kind: "call", number: callNumber(row as PortCall) }];
  }
  return (row) => numbers.map(({ name, kind }) => ({ kind, number: String((row as Record<string, unknown>)[name]) }));
}
