import type { Input } from "../../procedure.js";

export type Approval = "storageApproval" | "transferApproval" | "integratedApproval" | "exhibitionApproval";

/** What a kind of declaration (申告等種別) leads to. */
export interface ImportKind {
  readonly decision: "importPermit" | Approval;
  /** When the tax that it states is paid: before the permit, or after it by a special declaration. */
  readonly tax: "before" | "after" | "none";
  readonly screen: "import" | "release" | "releaseAndSpecial" | "outOfStorage" | "storage" | "releaseOutOfStorage";
  /** 申告納税 */
  readonly selfAssessed?: true;
  /** The approval under which the goods lie. */
  readonly outOf?: Approval;
  /** The kind of the special declaration that follows. */
  readonly special?: "T" | "V";
}

const IMPORT = { decision: "importPermit", tax: "before", screen: "import" } as const;
const RELEASE = { decision: "importPermit", tax: "none", screen: "release" } as const;
const WITH_SPECIAL = { decision: "importPermit", tax: "after", screen: "releaseAndSpecial" } as const;
const into = (decision: Approval): ImportKind => ({ decision, tax: "none", screen: "storage" });
const outOf = (approval: Approval): ImportKind => ({ ...IMPORT, screen: "outOfStorage", outOf: approval });

const KINDS: Record<Exclude<Input<"IDB">["kind"], "">, ImportKind> = {
  C: { ...IMPORT, selfAssessed: true },
  F: IMPORT,
  Y: IMPORT,
  H: { ...RELEASE, special: "T" },
  N: { ...RELEASE, special: "V" },
  J: { ...WITH_SPECIAL, special: "T" },
  P: { ...WITH_SPECIAL, special: "V" },
  R: { ...WITH_SPECIAL, special: "T", screen: "releaseOutOfStorage", outOf: "storageApproval" },
  S: into("storageApproval"),
  M: into("transferApproval"),
  A: into("integratedApproval"),
  G: into("exhibitionApproval"),
  K: { ...outOf("storageApproval"), selfAssessed: true },
  D: outOf("storageApproval"),
  U: { ...outOf("transferApproval"), selfAssessed: true },
  L: outOf("transferApproval"),
  B: { ...outOf("integratedApproval"), selfAssessed: true },
  E: outOf("integratedApproval"),
  T: { ...IMPORT, selfAssessed: true },
  V: { ...IMPORT, selfAssessed: true },
};

/** A kind that only a user's own table allows is an ordinary import. */
export const kindOf = ({ kind }: { readonly kind: string }): ImportKind => KINDS[kind as keyof typeof KINDS] ?? KINDS.C;

export const isSpecial = (kind: string): boolean => kind === "T" || kind === "V";
