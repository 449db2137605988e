import { meaningsOf } from "../inspection/explanation.js";
import type { FrameView, LineView } from "../inspection/frame-view.js";
import { releaseOf } from "../wire/layout/earlier-tables.js";
import { labelOf } from "../wire/layout/lines.js";
import type { Finding } from "../wire/results.js";
import type { Row } from "./columns.js";

const HEADINGS = ["Line", "No", "ID", "Key", "Name", "Value"];
const HEADER_NUMBER = "1";

/** A message as rows for a terminal. `!!` marks a defect in the row above, and `=>` explains a result code. */
export function messageTable({ frame, fields, headerFindings, lines }: FrameView): Row[] {
  const { layout, direction, forgiven, line } = frame;
  const release = releaseOf(layout);
  const headerRow = (key: string, name: string, value: string): Row => [`${line}`, HEADER_NUMBER, "", key, name, value];
  return [
    layout ? `${layout.code} ${layout.name} (${layout.title}), ${direction}` : `Unknown ${direction}`,
    ...(forgiven.length > 0 ? [`Differs from the wire format: ${forgiven.join(", ")}`] : []),
    ...(release ? [`Read by the item table of naccs-sim ${release}.`] : []),
    HEADINGS,
    ...fields.flatMap(({ item, value }) => (value ? [headerRow(`header.${item.key}`, item.name, value)] : [])),
    // The fields of a defective header may be cut in the wrong places.
    ...(headerFindings.length > 0 ? [headerRow("header", "(whole line)", frame.header)] : []),
    ...headerFindings.map(defectRow),
    ...lines.flatMap(lineRows),
  ];
}

function lineRows({ line, slot, value = "(the message ends before this line)", findings, results }: LineView): Row[] {
  const place = slot ? [`${slot.item.no}`, slot.item.id, labelOf(slot), slot.item.name] : ["", "", "?", ""];
  const meanings = results.map((result) => {
    const items = result.items.map(({ path, name }) => ` ${path} (${name})`).join(",");
    const occurrence = result.occurrence ? `, occurrence ${result.occurrence}` : "";
    return `  => ${result.code}${items}${occurrence}: ${meaningsOf(result).join(" Or: ")}`;
  });
  return [[`${line}`, ...place, value], ...findings.map(defectRow), ...meanings];
}

function defectRow({ code, text }: Finding): Row {
  return `  !! ${code}: ${text}`;
}
