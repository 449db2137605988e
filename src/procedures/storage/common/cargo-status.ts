import type { Cargo } from "../../../store/common/cargo.js";
import type { Mark } from "../../../store/common/marks.js";

/** 貨物状況: not carried in, in storage, or ended. */
export function cargoStatusOf({ deleted, storedAt }: Cargo): "NON" | "BND" | "END" {
  if (deleted) return "END";
  return storedAt ? "BND" : "NON";
}

/** 貨物種別 */
export const CARGO_KINDS: Record<Cargo["kind"], string> = {
  expected: "",
  import: "I",
  temporaryLanding: "T",
  export: "E",
};

/** A mark as users read it, such as `ON HOLD`. */
export const nameOfMark = (mark: Mark): string => mark.replace(/[A-Z]/g, " $&").toUpperCase();
