import { referenceText, sectionText } from "../../language/catalogue/console/cargo.js";
import { progressText } from "../../language/catalogue/console/cargo-states.js";
import { type Html, html } from "../markup.js";
import { badge, facts, table } from "../pieces.js";
import { cargoLink } from "./links.js";
import { section } from "./pieces.js";
import { billRow } from "./rows.js";
import type { Present, View } from "./view.js";
import { place, type Records, user, when } from "./words.js";

type Progress = keyof typeof progressText;

const GRANTED: readonly Progress[] = ["approved", "arrived", "released", "permitted", "special"];

const progressBadge = (status: Progress): Html =>
  badge(GRANTED.includes(status) ? "good" : "plain", progressText[status]);

export function presentTransport(records: Records, { number: transportNumber }: View): Present | undefined {
  const { transports, airTransports, transportCargo } = records.store;
  const transport = transports.find({ transportNumber }) ?? airTransports.find({ transportNumber });
  if (!transport) return undefined;
  const bills = transportCargo.ofTransport(transportNumber).map(({ billNumber, carriedOutAt, arrivedAt }) => ({
    ...billRow(records, billNumber),
    left: when(carriedOutAt),
    arrived: when(arrivedAt),
  }));
  const awbs = "awbs" in transport ? transport.awbs.map(({ awbNumber }) => ({ number: cargoLink(awbNumber) })) : [];
  return {
    status: progressBadge(transport.status),
    sections: [
      section(
        referenceText.transport,
        facts({
          route: html`${place(records, transport.origin)} → ${place(records, transport.destination)}`,
          declarant: user(records, transport.declarant),
          declared: when(transport.declaredAt),
          approved: when(transport.approvedAt),
        }),
      ),
      section(sectionText.cargo, table([...bills, ...awbs])),
    ],
  };
}
