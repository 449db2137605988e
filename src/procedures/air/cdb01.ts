import type { AirLot } from "../../generated/layouts.js";
import { type Context, defineProcedure } from "../procedure.js";
import { issueSlipNumber } from "./common/arrivals.js";

type Announcing = Context<"CDB01">;

const [MAKE_SLIP, MASTER] = ["Y", "M"];
/** As many as one BIL01, and the slip itself, can list. */
const MOST_ON_SLIP = 50;

export const announceAirExports = defineProcedure("CDB01", (context) => {
  const { input, sender, store, registry, refuse, send } = context;
  if (input.slipNumber && !store.awbs.onSlip(input.slipNumber).some(({ registrant }) => registrant === sender.code)) {
    refuse("slipUnknown");
  }
  const slipNumber = input.slipNumber || (input.slipWanted === MAKE_SLIP ? issueSlipNumber(context) : "");
  for (const [index, lot] of input.awbs.entries()) announce(context, lot, slipNumber, index);
  if (!slipNumber) return {};

  const onSlip = store.awbs.onSlip(slipNumber).filter(({ awaited }) => awaited > 0);
  if (onSlip.length > MOST_ON_SLIP) refuse("slipFull");
  const awbs = onSlip.map((cargo) => ({ ...cargo, ...cargo.details }));
  send.slip([sender.code, registry.bondedAreas.get(input.bondedArea)?.manager], { ...input, slipNumber, awbs });
  return { slipNumber };
});

/** A lot that still waits is replaced. Once it has come, the next is a further part of the AWB. */
function announce({ input, sender, store, refuse }: Announcing, lot: AirLot, slipNumber: string, index: number): void {
  const key = { side: "export", awbNumber: lot.awbNumber } as const;
  const known = store.awbs.find(key);
  const received = known?.received ?? 0;
  const awaited = Number(lot.packages);
  if (known?.billNumber) refuse("awbFromSea", index);
  if (known?.awaited && known.registrant !== sender.code) refuse("awbOfAnother", index);
  if (lot.totalPackages && Number(lot.totalPackages) < received + awaited) refuse("totalTooSmall", index);

  const earlier = received > 0 ? known : undefined;
  store.awbs.save({
    ...key,
    packages: Number(lot.totalPackages) || (earlier?.packages ?? awaited),
    weight: lot.totalWeight || (earlier?.weight ?? lot.weight),
    goods: lot.goods || (earlier?.goods ?? ""),
    awaited,
    registrant: sender.code,
    masterAwbNumber: lot.masterAwbNumber,
    plannedArea: input.bondedArea,
    slipNumber,
    details: lot,
  });
  if (lot.awbKind === MASTER) store.airMarks.save({ ...key, mark: "master" });
  else if (!earlier) store.airMarks.remove({ ...key, mark: "master" });
}
