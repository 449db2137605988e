/** What the running test has seen come off the wire, as the coverage gate names it. */
export const produced = new Set<string>();
