/** Something that a message touched. The kind `number` is for a place that holds numbers of several kinds. */
export interface Reference {
  readonly kind: "bill" | "awb" | "container" | "call" | "number";
  readonly number: string;
}

/** One vessel's call at one port. */
export interface PortCall {
  readonly vessel: string;
  readonly dischargePort: string;
  readonly dischargePortSuffix: string;
}

/** `DEMO1/JPTYO`, or `DEMO1/JPTYO/1` with a suffix. */
export function callNumber({ vessel, dischargePort, dischargePortSuffix }: PortCall): string {
  return `${vessel}/${dischargePort}${dischargePortSuffix && `/${dischargePortSuffix}`}`;
}

export function parseCallNumber(number: string): PortCall | undefined {
  const [, vessel, dischargePort, dischargePortSuffix = ""] = /^(.+)\/([^/]{5})(?:\/(\d))?$/.exec(number) ?? [];
  return vessel && dischargePort ? { vessel, dischargePort, dischargePortSuffix } : undefined;
}
