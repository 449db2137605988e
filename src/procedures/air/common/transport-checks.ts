import type { TransportedAwb } from "../../../generated/layouts.js";
import { isInForce } from "../../common/blanket-approvals.js";
import type { Context } from "../../procedure.js";
import { checkImportCargo, checkReshipment, checkSeaToAir } from "./cargo-checks.js";
import { awbOn, isWithinSite, kindOf } from "./routes.js";

type Declaring = Context<"OLT" | "OLT01">;

const CARGO_CHECKS = { import: checkImportCargo, reshipment: checkReshipment, seaToAir: checkSeaToAir };

/** The checks that OLT and OLT01 share. Gives what would be carried of each AWB. */
export function checkAirTransport(context: Declaring): TransportedAwb[] {
  const { input, sender, store, registry, refuse, warn, pick } = context;
  if (input.specified && !sender.specifiedCarrier) refuse("airNotSpecifiedCarrier");
  if (input.destination === input.origin) refuse("airGoesNowhere");
  if (isWithinSite(context, input)) refuse("withinSite");
  const awbs = input.awbs.map((entered, index) => {
    const awb = awbOn(input, entered);
    CARGO_CHECKS[kindOf(input)](context, awb, index);
    const cargo = store.awbs.get(awb);
    const { stored, declared } = store.airStock.at(awb, input.origin);
    const values = pick("transportedAwb", {
      ...cargo,
      ...entered,
      packages: stored - declared,
      totalPackages: cargo.packages,
    });
    return { ...values, goods: values.goods || cargo.goods };
  });
  if (input.blanketApproval) checkBlanketApproval(context);

  const { customsOffice, origin } = input;
  if (customsOffice && customsOffice !== registry.officeOverArea(origin)?.code) warn("notOfficeOfOrigin");
  return awbs;
}

/** (E) */
function checkBlanketApproval({ input, sender, today, registry, refuse }: Declaring): void {
  const approval = registry.blanketApprovals.get(input.blanketApproval) ?? refuse("blanketUnknown");
  if (approval.status === "applied") refuse("blanketUnapproved");
  if (approval.status === "cancelled") refuse("blanketCancelled");
  if (approval.holder !== sender.code) refuse("blanketOfAnother");
  if (approval.origin !== input.origin || approval.destination !== input.destination) refuse("blanketForOtherRoute");
  if (!isInForce(approval, today)) refuse("blanketExpired");
}
