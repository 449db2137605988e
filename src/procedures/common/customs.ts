import type { CustomsOffice } from "../../registry/schema.js";
import type { Services } from "../procedure.js";

/** A registry may have no customs office. Then nobody is told, and nothing is ever out of hours. */
export const NO_OFFICE: CustomsOffice = {
  code: "",
  name: "",
  user: "",
  ports: [],
  opens: "0000",
  needsExportPermits: false,
  closes: "2400",
};

/** The user code that receives the outputs for customs at a port. */
export function customsAtPort({ registry }: Services, port: string): string | undefined {
  return registry.officeOverPort(port)?.user;
}

/** The same for a bonded area. */
export function customsOverArea({ registry }: Services, area: string): string | undefined {
  return registry.officeOverArea(area)?.user;
}
