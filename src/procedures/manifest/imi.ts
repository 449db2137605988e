import type { Share } from "../../store/manifest-bills.js";
import type { Manifest } from "../../store/manifests.js";
import { noticeOn } from "../advance-filing/advance-notices.js";
import { type Context, defineProcedure } from "../procedure.js";
import { declarationStatusOf } from "../shared/automatic-starts.js";
import { findVessel } from "../shared/vessels.js";

export const inquireIntoManifest = defineProcedure("IMI", (context) => {
  const { input, sender, store, refuse, send, page } = context;
  const share = shareOf(context);
  const bills = page("billList", {
    fetch: (after, limit) => store.manifestBills.pageOf(share, after, limit),
    keyOf: (bill) => bill.carrier + bill.billNumber,
    sectionOf: (bill) => bill.carrier,
  });
  const manifest = store.manifests.get(bills[0] ?? refuse("nothingFound"));

  send.billList(sender.code, {
    ...manifest,
    inquiryType: input.inquiryType,
    vesselName: findVessel(context, manifest.vessel)?.name,
    submitted: Boolean(manifest.submittedAt),
    billCount: store.manifestBills.countIn(
      sender.role === "agent" ? { ...share, carriers: [manifest.carrier] } : share,
    ),
    bills: bills.map((bill) => ({
      ...store.cargo.get(bill),
      ...bill,
      discharged: Boolean(bill.dischargedAt),
      declarationStatus: declarationStatusOf(context, bill.billNumber),
      landingAndNotice: noticeOn(context, bill.billNumber)
        ? `${bill.temporaryLanding || "  "}*`
        : bill.temporaryLanding,
      containerCount: store.stowage.containersOf(bill.billNumber).length || "",
    })),
  });
});

/** The part of the port call that the sender asks for and may see. */
function shareOf(context: Context<"IMI">): Share {
  const { input, sender, store, refuse } = context;
  const manifests = store.manifests.atCall(input);
  if (manifests.length === 0) refuse("callUnknown");
  const carrier = input.carrier || (sender.role === "carrier" ? sender.carrier : "");
  const asked = manifests.filter((manifest) => !carrier || manifest.carrier === carrier);
  if (asked.length === 0) refuse("carrierNotOnManifest");
  const visible = asked.filter((manifest) => maySee(context, manifest));
  if (visible.length === 0) refuse(sender.role === "agent" ? "noAgency" : "otherCarrier");

  const carriers = visible.map((manifest) => manifest.carrier);
  const share = { ...input, carriers, operator: sender.role === "yard" ? sender.code : input.operator };
  if (sender.role === "yard" && store.manifestBills.countIn(share) === 0) refuse("yardHasNoShare");
  return share;
}

function maySee({ sender, registry }: Context<"IMI">, manifest: Manifest): boolean {
  if (manifest.registrant === sender.code) return true;
  if (sender.role === "agent") return registry.isAgentOf(sender, manifest.carrier, manifest.dischargePort);
  return sender.role !== "carrier" || sender.carrier === manifest.carrier;
}
