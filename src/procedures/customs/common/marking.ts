import type { Cargo } from "../../../store/common/cargo.js";
import type { ContainerRecord } from "../../../store/common/containers.js";
import type { Mark, PlacedMark } from "../../../store/common/marks.js";
import { placeMark } from "../../common/marks.js";
import { isOnlyAppliedFor } from "../../common/storage-places.js";
import type { Checking } from "../../procedure.js";

interface Request {
  readonly processType: string;
  readonly permitNumber?: string;
}

type Marking<Rule extends string, Items> = Checking<Rule | "alreadyPlaced" | "notPlaced"> & {
  readonly input: Request & Items;
};
type MarkingBill = Marking<"billUnknown", { readonly billNumber: string }>;
type MarkingContainer = Marking<"containerUnknown", { readonly containerNumber: string }>;

/** What each kind code does: it names a mark of the B/L, or has an effect of its own, which may give a number. */
export type Kinds<Context> = Readonly<
  Record<string, Mark | ((context: Context) => string) | ((context: Context) => void)>
>;

export const isLifting = ({ processType }: Request): boolean => processType === "1";

export function applyKind<Context extends MarkingBill & { readonly input: { readonly kind: string } }>(
  context: Context,
  kinds: Kinds<Context>,
): string | undefined {
  const kind = kinds[context.input.kind];
  if (!kind) throw new Error(`${context.procedure} has no effect for the kind ${context.input.kind}`);
  if (typeof kind === "function") return kind(context) ?? undefined;
  markBill(context, kind);
  return undefined;
}

/** Places a mark on the input's B/L or lifts it, as the input says. Gives the mark that it has lifted. */
export function markBill(context: MarkingBill, mark: Mark): PlacedMark | undefined {
  const { input } = context;
  if (!isLifting(input)) currentCargo(context, input);
  return placeOrLift(context, input.billNumber, mark);
}

export function markContainer(context: MarkingContainer, mark: Mark): void {
  const { input } = context;
  if (!isLifting(input)) currentContainer(context, input);
  placeOrLift(context, input.containerNumber, mark);
}

export function currentCargo({ store, refuse }: Checking<"billUnknown">, key: Pick<Cargo, "billNumber">): Cargo {
  const cargo = store.cargo.find(key);
  return cargo && !cargo.deleted && !isOnlyAppliedFor(cargo) ? cargo : refuse("billUnknown");
}

export function currentContainer(
  { store, refuse }: Checking<"containerUnknown">,
  key: Pick<ContainerRecord, "containerNumber">,
): ContainerRecord {
  const container = store.containers.find(key);
  return container && !container.deleted ? container : refuse("containerUnknown");
}

/** Cargo that is only expected may yet turn out to be for import. */
export function checkForImport({ refuse }: Checking<"notImportCargo">, { kind }: Cargo): void {
  if (kind !== "import" && kind !== "expected") refuse("notImportCargo");
}

function placeOrLift(context: Marking<never, object>, number: string, mark: Mark): PlacedMark | undefined {
  const { input, store, refuse } = context;
  const placed = store.marks.find({ number, mark });
  if (isLifting(input)) store.marks.remove(placed ?? refuse("notPlaced"));
  else if (placed) refuse("alreadyPlaced");
  else placeMark(context, number, mark, input.permitNumber);
  return placed;
}
