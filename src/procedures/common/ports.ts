import type { PortCall } from "../../store/manifest/manifests.js";

export const isInJapan = (port: string): boolean => port.startsWith("JP");

/** A country code and ZZZ stands for a port that NACCS does not know. */
export const isUnlisted = (port: string): boolean => port.endsWith("ZZZ");

export function isSameCall(one: PortCall, other: PortCall): boolean {
  const keys = ["vessel", "dischargePort", "dischargePortSuffix"] as const;
  return keys.every((key) => one[key] === other[key]);
}
