import type { Stretch } from "../../../store/manifest/manifest-entry.js";
import type { Inquiry } from "./scope.js";

/** Parts the carrier from the position in a cursor, since no number holds it. */
const SEPARATOR = ",";

export type InquiryOutput = keyof Inquiry["send"];
export type InquiryRule = Parameters<Inquiry["refuse"]>[0];

interface Listing<Row> {
  readonly output: InquiryOutput;
  readonly ifNone: InquiryRule;
  readonly seek: (stretch: Stretch) => readonly Row[];
  /** Rises within a manifest, and comes back as the next stretch's `after`. */
  readonly positionOf: (row: Row) => string;
  /** A page ends where this changes, as it does with the carrier. */
  readonly sectionOf?: (row: Row) => string;
}

/** The next page of an inquiry that goes through its carriers in turn (IMI 5(14)). */
export function nextPage<Row extends { readonly carrier: string }>(
  { input, carriers, operator, page, refuse }: Inquiry,
  { output, ifNone, seek, positionOf, sectionOf }: Listing<Row>,
): [Row, ...Row[]] {
  const [first, ...others] = page(output, {
    fetch: (cursor, limit) => {
      const [lastCarrier = "", position = ""] = cursor.split(SEPARATOR);
      const rows: Row[] = [];
      for (const carrier of carriers) {
        if (carrier < lastCarrier || rows.length >= limit) continue;
        const after = carrier === lastCarrier ? position : "";
        rows.push(...seek({ ...input, carrier, operator, after, limit: limit - rows.length }));
      }
      return rows;
    },
    keyOf: (row) => [row.carrier, positionOf(row)].join(SEPARATOR),
    sectionOf: (row) => [row.carrier, sectionOf?.(row)].join(SEPARATOR),
  });
  return [first ?? refuse(ifNone), ...others];
}
