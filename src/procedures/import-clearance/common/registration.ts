import type { ImportParticulars } from "../../../generated/layouts.js";
import type { Content } from "../../../store/common/declarations.js";
import type { ImportAssessment, ImportDeclaration } from "../../../store/import-clearance/import-declarations.js";
import type { Day } from "../../../time/stamp.js";
import { latestOf } from "../../common/clearance/life-cycle.js";
import { officeOf } from "../../common/clearance/office.js";
import { checkPort, fullPort } from "../../common/clearance/values.js";
import type { Services } from "../../procedure.js";
import { assess, type Registering } from "./assessment.js";
import { isSpecial, kindOf } from "./kinds.js";

export type ImportContent = Content<ImportParticulars, ImportAssessment>;
type Registered = Pick<ImportDeclaration, "declarationNumber" | "system">;

const AIR_CARGO_TYPES = ["S", "B"];
const [MDA, APPLIES] = ["X", "Y"];

/** Checks and assesses what IDA or IDA01 has sent. `earlier` is the declaration that it corrects or changes. */
export function contentOf(
  context: Registering,
  entered: ImportParticulars,
  { declarationNumber, system, day }: Registered & { readonly day: Day },
  earlier: ImportDeclaration | undefined,
): ImportContent {
  const { sender, pick } = context;
  checkParticulars(context, entered, system === "air");
  const billNumbers = entered.billNumbers.filter(Boolean);
  const lines = entered.lines.filter(({ itemCode }) => itemCode);
  const assessment = assess(context, { ...entered, lines }, day);
  const commonNumber = commonNumberOf(context, { ...entered, billNumbers }, earlier);
  const particulars = pick("importParticulars", { ...entered, billNumbers, lines, commonNumber });
  return { declarationNumber, registrant: sender.code, specialist: "", particulars, assessment };
}

/** The columns that follow from a registration or a change. */
export function columnsOf(context: Services, content: ImportContent): ImportContent & Partial<ImportDeclaration> {
  const { kind, bondedArea, commonNumber, billNumbers, dischargePort, specialOffice } = content.particulars;
  const customsOffice = (isSpecial(kind) && specialOffice) || content.particulars.customsOffice;
  return {
    ...content,
    kind,
    bondedArea,
    commonNumber,
    billNumber: billNumbers[0] ?? "",
    dischargePort: fullPort(dischargePort),
    customsOffice: officeOf(context, { customsOffice, bondedArea }).code,
    listedOn: context.today,
    change: {},
  };
}

function checkParticulars(context: Registering, particulars: ImportParticulars, isAir: boolean): void {
  const { refuse } = context;
  const { kind, cargoType, extension, releaseReason, securityNumbers } = particulars;
  if (kind === "Y" && !isAir) refuse("airOnlyKind");
  if (cargoType === MDA ? kind !== "C" : AIR_CARGO_TYPES.includes(cargoType) && !isAir) refuse("cargoTypeNotAllowed");
  checkPort(context, particulars.dischargePort);
  if (!extension && !releaseReason) return;
  if (!kindOf(particulars).selfAssessed) refuse("notDeferrable");
  if (securityNumbers.length === 0) refuse("securityMissing", 0);
}

/** The link to food, plant and animal procedures rests on the declaration, its B/L and its importer. */
function commonNumberOf(
  { store, refuse }: Registering,
  entered: ImportParticulars,
  earlier: ImportDeclaration | undefined,
): string {
  const { commonNumber, foodCertificate, plantCertificate, animalCertificate } = entered;
  if (!commonNumber) {
    const isLinked = [foodCertificate, plantCertificate, animalCertificate].includes(APPLIES);
    return isLinked ? store.counters.issue("commonNumber").slice(0, -1) : "";
  }
  if (!store.counters.couldIssue("commonNumber", `${commonNumber}0`)) return commonNumber;
  const linkOf = ({ commonNumber, billNumbers, importer }: ImportParticulars): string =>
    JSON.stringify([commonNumber, billNumbers[0], importer.code || importer.name]);
  const holders = earlier ? [earlier, latestOf(earlier)] : [];
  const isKept = holders.some(({ particulars }) => linkOf(particulars) === linkOf(entered));
  return isKept ? commonNumber : refuse("commonNumberLapsed");
}
