export type Stage =
  | ("filed" | "manifested" | "discharged" | "onTheRoad" | "stored" | "declared" | "permitted")
  | ("booked" | "carriedIn" | "vanned" | "loaded");

type Named = "billNumber" | "containerNumber" | "bookingNumber" | "exportNumber" | "goods";
type Places = "vessel" | "voyage" | "port" | "foreignPort";
type Parties = "carrier" | "yard" | "warehouse" | "broker";

/** What a user may choose. The rest is made up, or taken from the registry. */
export interface GivenValues extends Partial<Record<Named | Places | Parties, string | undefined>> {
  /** How many B/Ls or lots, each in a container of its own. The user's own numbers go to the first. */
  count?: number | undefined;
  packages?: number | undefined;
}

/** The numbers of one B/L or export lot. Those that its stage has not reached are missing. */
export interface GivenCargo {
  billNumber?: string;
  containerNumber?: string;
  transportNumber?: string;
  declarationNumber?: string;
  bookingNumber?: string;
  exportNumber?: string;
}

/** What was made. The first cargo's numbers stand at the top too. */
export interface Given extends GivenCargo {
  readonly vessel: string;
  readonly voyage: string;
  readonly port: string;
  /** The port's suffix, where the vessel has called before. */
  readonly portSuffix: string;
  readonly carrierCode: string;
  readonly cargo: readonly GivenCargo[];
}
