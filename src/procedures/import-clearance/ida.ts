import { cancelStart, plannedDay, purgeUnlessWaiting, schedulePurge } from "../common/clearance/life-cycle.js";
import { officeOf } from "../common/clearance/office.js";
import { isInJapan } from "../common/ports.js";
import { type Context, defineProcedure, type TaskContext } from "../procedure.js";
import { arrivesOtherwise } from "./common/cargo-checks.js";
import { checkCorrectable, findImport, purgeOf, startOf } from "./common/declarations.js";
import { importValues } from "./common/documents.js";
import { isSpecial } from "./common/kinds.js";
import { lotsOf } from "./common/lots.js";
import { columnsOf, contentOf } from "./common/registration.js";

type Registered = Record<"declarationNumber" | "billNumber", string>;

export const registerImportDeclaration = defineProcedure(
  "IDA",
  (context) => (context.earlierTable ? registerOutline(context) : register(context)),
  { purge },
);

function register(context: Context<"IDA">): Registered {
  const { input, sender, system, store, refuse, send } = context;
  const earlier = input.declarationNumber ? findImport(context, input.declarationNumber) : undefined;
  if (earlier) checkCorrectable(context, earlier);
  if (isSpecial(input.kind)) refuse("specialKindTooEarly");

  const declarationNumber = earlier?.declarationNumber ?? store.counters.issue("importDeclaration");
  const day = plannedDay(context, input);
  const content = contentOf(context, input, { declarationNumber, system, day }, earlier);
  const declarant = input.intendedDeclarant || sender.code;
  const registrant = earlier?.registrant ?? sender.code;
  const declaration = store.importDeclarations.save({
    ...columnsOf(context, content),
    system,
    registrant,
    declarant,
    condition: "",
  });
  if (lotsOf(context, declaration).some((lot) => arrivesOtherwise(declaration, lot))) refuse("arrivalDateDiffers");

  if (earlier) cancelStart(context, startOf(earlier));
  schedulePurge(context, purgeOf(declaration), day);
  context.answerIn(system);
  send.importInputCopy(sender.code, importValues(context, declaration));
  return declaration;
}

function registerOutline(context: Context<"IDA">): Registered {
  const { input, sender, today, store, refuse } = context;
  const { kind, billNumber, bondedArea, dischargePort } = input;
  if (!isInJapan(dischargePort)) refuse("notJapanesePort");
  return store.importDeclarations.insert({
    ...{ kind, billNumber, bondedArea, dischargePort },
    declarationNumber: store.counters.issue("importDeclaration"),
    registrant: sender.code,
    declarant: sender.code,
    customsOffice: officeOf(context, input).code,
    listedOn: today,
  });
}

function purge(context: TaskContext<"IDA">, declarationNumber: string): void {
  const declaration = findImport(context, declarationNumber);
  purgeUnlessWaiting(
    context,
    context.store.importDeclarations,
    declaration,
    startOf(declaration),
    purgeOf(declaration),
  );
}
