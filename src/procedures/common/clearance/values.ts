import type { DeclarationHead, DeclarationProgress, DeclaringBroker } from "../../../generated/layouts.js";
import type { Declaration } from "../../../store/common/declarations.js";
import { dayOf } from "../../../time/stamp.js";
import type { Checking, Draft, Services } from "../../procedure.js";
import { STATE_CODES } from "./life-cycle.js";
import { officeOf } from "./office.js";

type Heading = DeclarationHead & Omit<DeclaringBroker, "witness"> & DeclarationProgress;

/** What every output says of a declaration, beside its particulars. */
export function headValues(
  context: Services,
  declaration: Declaration,
): Draft<Heading & Record<"officeName" | "permitDate" | "examinationEndDate", string>> {
  const { declarationNumber, kind, condition, examinationClass, registrant, declarant, specialist } = declaration;
  const office = officeOf(context, declaration);
  return {
    declarationNumber,
    kind,
    condition,
    examinationClass,
    registrant,
    declarant,
    specialist,
    declarantName: context.registry.users.get(declarant)?.name,
    customsOffice: office.code,
    officeName: office.name,
    state: STATE_CODES[declaration.status],
    changeNumber: declaration.change.declarationNumber,
    declarationDate: dayOf(declaration.declaredAt),
    examinationEndDate: dayOf(declaration.examinedAt),
    permitDate: dayOf(declaration.permittedAt),
  };
}

/** Declarations name a port of Japan without its country code. */
export const fullPort = (port: string): string => port && `JP${port}`;
export const shortPort = (port: string): string => port.slice("JP".length);

export function checkPort({ registry, refuse }: Checking<"notJapanesePort">, port: string): void {
  if (port && !registry.has("ports", fullPort(port))) refuse("notJapanesePort");
}
