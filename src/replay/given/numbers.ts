import { iso6346CheckDigit } from "../../procedures/common/containers.js";
import type { Staging } from "./staging.js";

const SUFFIXES = ["", ..."123456789"];

export interface Numbers {
  readonly billNumber: string;
  readonly containerNumber: string;
  readonly bookingNumber: string;
  readonly exportNumber: string;
}

export interface Call {
  readonly vessel: string;
  readonly voyage: string;
  readonly suffix: string;
}

/** One set for each cargo. The first has the user's own numbers. */
export function newNumbers({ centre, cast, values }: Staging): Numbers[] {
  const { code } = cast.carrier;
  return Array.from({ length: values.count ?? 1 }, (_, index) => {
    const serial = String(centre.store.counters.next("given cargo")).padStart(6, "0");
    const own = index === 0 ? values : {};
    return {
      billNumber: own.billNumber ?? `${code}G${serial}`,
      containerNumber: own.containerNumber ?? `GVNU${serial}${iso6346CheckDigit(`GVNU${serial}`)}`,
      bookingNumber: own.bookingNumber ?? `GB${serial}`,
      exportNumber: own.exportNumber ?? `GE${serial}`,
    };
  });
}

/** A call that `isFree` lets cargo join: the user's vessel under a suffix if need be, or else a known vessel or a new one. */
export function freeCall(staging: Staging, isFree: (vessel: string, suffix: string) => boolean): Call {
  const { centre, cast, values } = staging;
  const serial = String(centre.store.counters.next("given call")).padStart(3, "0");
  const known = [...centre.registry.vessels.keys()];
  const vessel = values.vessel ?? known.find((code) => isFree(code, "")) ?? `GIVEN${serial}`;
  if (!known.includes(vessel) && !centre.store.vessels.find({ vessel })) {
    const { user, code } = cast.carrier;
    staging.send(user, "VBX", { vessel, vesselName: `SAMPLE ${vessel}`, vesselNationality: "JP", carrier: code });
  }
  return { vessel, voyage: values.voyage ?? `G${serial}`, suffix: SUFFIXES.find((one) => isFree(vessel, one)) ?? "" };
}
