import { referenceText, sectionText } from "../../language/catalogue/console/cargo.js";
import { progressText } from "../../language/catalogue/console/cargo-states.js";
import { billNumbersOf } from "../../store/import-clearance/import-declarations.js";
import { type Html, html } from "../markup.js";
import { badge, facts, type Labelled, table } from "../pieces.js";
import { presentAwb } from "./awb.js";
import { cargoLink } from "./links.js";
import { section } from "./pieces.js";
import { billRow } from "./rows.js";
import { billBadges } from "./status.js";
import type { Present, View } from "./view.js";
import { named, place, type Records, user, when } from "./words.js";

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
  const awbs = "awbs" in transport ? transport.awbs.map(({ awbNumber }) => cargoRow(records, awbNumber)) : [];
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

export function presentDeclaration(records: Records, { number }: View): Present | undefined {
  const { importDeclarations, exportDeclarations } = records.store;
  const declaration = importDeclarations.byNumber(number) ?? exportDeclarations.byNumber(number);
  if (!declaration) return undefined;
  const { declarationNumber, customsOffice } = declaration;
  const cargo = "cargoNumber" in declaration ? [declaration.cargoNumber] : billNumbersOf(declaration);
  return {
    status: progressBadge(declaration.status),
    sections: [
      section(
        referenceText.declaration,
        facts({
          currentNumber: declarationNumber !== number && cargoLink(declarationNumber),
          declarant: user(records, declaration.declarant),
          customsOffice: named(customsOffice, records.registry.customsOffices.get(customsOffice)),
          place: place(records, declaration.bondedArea),
          examinationClass: declaration.examinationClass,
          declared: when(declaration.declaredAt),
          permitted: when(declaration.permittedAt),
        }),
      ),
      section(sectionText.cargo, table(cargo.map((one) => cargoRow(records, one)))),
    ],
  };
}

/** Of sea and air alike. */
function cargoRow(records: Records, number: string): Labelled {
  return { number: cargoLink(number), now: billBadges(records, number) || presentAwb(records, { number })?.status };
}
