import type { Services } from "../procedure.js";

/** The user code that receives the outputs for customs at a port. */
export function customsAtPort({ registry }: Services, port: string): string | undefined {
  return registry.officeOverPort(port)?.user;
}

/** The same for a bonded area. */
export function customsOverArea({ registry }: Services, area: string): string | undefined {
  return registry.officeOverArea(area)?.user;
}
