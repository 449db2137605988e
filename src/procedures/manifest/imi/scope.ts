import type { ManifestShare } from "../../../store/manifest/manifest-shares.js";
import type { Manifest } from "../../../store/manifest/manifests.js";
import { findVessel } from "../../common/vessels.js";
import type { Context } from "../../procedure.js";

/** An IMI that has passed 4(1) and 4(3), with the part of the port call that it asks for and may see. */
export interface Inquiry extends Context<"IMI"> {
  /** In ascending order. */
  readonly carriers: readonly string[];
  /** Blank for all. */
  readonly operator: string;
  /** Those of the whole port call. */
  readonly shares: readonly ManifestShare[];
}

export function checkInquiry(context: Context<"IMI">): Inquiry {
  const { input, sender, store, refuse } = context;
  const manifests = store.manifests.atCall(input);
  if (manifests.length === 0) refuse("callUnknown");
  const carriers = checkCarriers(context, manifests).map(({ carrier }) => carrier);

  const shares = store.manifestShares.atCall(input);
  const isOwn = (share: ManifestShare): boolean => share.operator === sender.code && carriers.includes(share.carrier);
  if (sender.role === "yard" && !shares.some(isOwn)) refuse("yardHasNoShare");
  if (input.operator && !shares.some(({ operator }) => operator === input.operator)) refuse("operatorNotOnManifest");
  return { ...context, carriers, operator: operatorOf(context), shares };
}

function checkCarriers(context: Context<"IMI">, manifests: readonly Manifest[]): Manifest[] {
  const { input, sender, refuse } = context;
  const of = (carrier = ""): Manifest[] => manifests.filter((manifest) => !carrier || manifest.carrier === carrier);
  if (input.inquiryType === "A" && operatesVessel(context)) return of(input.carrier);

  const asked = of(input.carrier || (sender.role === "carrier" ? sender.carrier : ""));
  if (asked.length === 0) refuse("carrierNotOnManifest");
  const visible = asked.filter((manifest) => maySee(context, manifest));
  if (visible.length === 0) refuse(sender.role === "agent" ? "noAgency" : "otherCarrier");
  return visible;
}

/** 4(3)④ */
function operatesVessel(context: Context<"IMI">): boolean {
  const { input, sender } = context;
  return sender.role === "carrier" && findVessel(context, input.vessel)?.operator === sender.carrier;
}

/** 4(1)② and ③, for a manifest or an entry on it. */
export function maySee(
  { sender, registry }: Context<"IMI">,
  { registrant, carrier, dischargePort }: Pick<Manifest, "registrant" | "carrier" | "dischargePort">,
): boolean {
  if (registrant === sender.code) return true;
  if (sender.role === "agent") return registry.isAgentOf(sender, carrier, dischargePort);
  return sender.role !== "carrier" || sender.carrier === carrier;
}

/** 4(4)(A)④ and (B)⑥ */
function operatorOf({ input, sender }: Context<"IMI">): string {
  if (sender.role === "yard") return sender.code;
  return sender.role === "customs" && input.inquiryType === "D" ? input.operator : "";
}
