import { html } from "hono/html";
import type { Centre } from "../../centre/centre.js";
import { shownName } from "../../registry/registry.js";
import type { Entry } from "../../store/manifest/manifest-entry.js";
import { badge, type Html, inWords } from "../page.js";
import { callLink } from "./links.js";
import { series, table } from "./pieces.js";

export type Records = Pick<Centre, "store" | "registry">;

export const CARGO_KINDS = {
  expected: "Expected",
  import: "Import",
  temporaryLanding: "Temporary landing",
  export: "Export",
} as const;

export const LOADS: Readonly<Record<string, string>> = { 4: "Empty", 5: "Full" };

/** The marks that stop cargo, of sea and air alike. */
const TROUBLE = /hold|accident$|mismatch|seized|pending|loss/i;

/** A day, or a day and a time. */
export function when(stamp: string | undefined): string {
  return (stamp ?? "").replace(/^(\d{4})(\d\d)(\d\d)/, "$1-$2-$3").replace(/(?<=-\d\d)(\d\d)(\d\d)$/, " $1:$2");
}

export const quantity = (amount = "", unit = ""): string => amount && `${amount} ${unit}`.trim();

export const named = (code: string, name: string | undefined): Html | "" =>
  code ? html`<span class="mono">${code}</span>${name && html` <span class="muted">${name}</span>`}` : "";

/** A bonded area or a port. */
export function place({ registry }: Records, code: string): Html | "" {
  const known = registry.bondedAreas.get(code) ?? registry.entry("ports", code);
  return named(code, known && shownName(known));
}

export const user = ({ registry }: Records, code: string): Html | "" => named(code, registry.users.get(code)?.name);

export const carrier = ({ registry }: Records, code: string): Html | "" =>
  named(code, registry.carriers.get(code)?.name);

export const markBadge = (mark: string): Html => badge(TROUBLE.test(mark) ? "bad" : "plain", inWords(mark));

/** That a B/L has been split is said by its status. */
export const markBadges = ({ store }: Records, number: string): Html | "" =>
  series(store.marks.on(number).map(({ mark }) => mark !== "splitParent" && markBadge(mark)));

export function marksTable(records: Records, number: string): Html | "" {
  return table(
    records.store.marks.on(number).map(({ mark, placedAt, placedBy, reference }) => ({
      Mark: markBadge(mark),
      Since: when(placedAt),
      "Placed by": user(records, placedBy),
      "Under number": reference,
    })),
  );
}

export function progressOf({ dischargedAt, loadedAt }: Entry): string {
  if (loadedAt) return `Loaded again ${when(loadedAt)}`;
  return dischargedAt ? `Discharged ${when(dischargedAt)}` : "Not discharged";
}

/** The manifests that a B/L or a container is on, in the order of its ports. */
export function entriesTable({ store }: Records, entries: readonly Entry[]): Html | "" {
  return table(
    entries.map((entry) => ({
      Call: callLink(entry),
      Carrier: entry.carrier,
      Operator: entry.operator,
      Manifest: submission(store.manifests.get(entry).submittedAt),
      Discharge: progressOf(entry),
      "Temporary landing": entry.temporaryLanding && (entry.landingNumber || "Not notified yet"),
    })),
  );
}

const submission = (submittedAt: string): string => (submittedAt ? `Submitted ${when(submittedAt)}` : "Not submitted");
