import type { Centre } from "../../centre/centre.js";
import { markText, statusText } from "../../language/catalogue/console/cargo-states.js";
import type { Text } from "../../language/text.js";
import { type Named, shownName } from "../../registry/registry.js";
import type { AirMark } from "../../store/air/air-marks.js";
import type { Mark } from "../../store/common/marks.js";
import type { Entry } from "../../store/manifest/manifest-entry.js";
import { type Html, html } from "../markup.js";
import { badge, givenName, series, table } from "../pieces.js";
import { callLink, cargoLink } from "./links.js";

export type Records = Pick<Centre, "store" | "registry">;

/** The marks that stop cargo, of sea and air alike. */
const TROUBLE = /hold|accident$|mismatch|seized|pending|loss/i;

/** A day, or a day and a time. */
export function when(stamp: string | undefined): string {
  return (stamp ?? "").replace(/^(\d{4})(\d\d)(\d\d)/, "$1-$2-$3").replace(/(?<=-\d\d)(\d\d)(\d\d)$/, " $1:$2");
}

export const quantity = (amount = "", unit = ""): string => amount && `${amount} ${unit}`.trim();

export const named = (code: string, entry: Named | undefined): Html | "" =>
  code ? html`<span class="mono">${code}</span> ${givenName(entry && shownName(entry))}` : "";

/** A bonded area or a port. */
export function place({ registry }: Records, code: string): Html | "" {
  const known = registry.bondedAreas.get(code) ?? registry.entry("ports", code);
  return named(code, known);
}

export const user = ({ registry }: Records, code: string): Html | "" => named(code, registry.users.get(code));

export const carrier = ({ registry }: Records, code: string): Html | "" => named(code, registry.carriers.get(code));

export const markBadge = (mark: Mark | AirMark): Html => badge(TROUBLE.test(mark) ? "bad" : "plain", markText[mark]);

/** That a B/L has been split is said by its status. */
export const markBadges = ({ store }: Records, number: string): Html | "" =>
  series(store.marks.on(number).map(({ mark }) => mark !== "splitParent" && markBadge(mark)));

export function marksTable(records: Records, number: string): Html | "" {
  return table(
    records.store.marks.on(number).map(({ mark, placedAt, placedBy, reference }) => ({
      mark: markBadge(mark),
      since: when(placedAt),
      placedBy: user(records, placedBy),
      underNumber: reference && cargoLink(reference),
    })),
  );
}

export function progressOf({ dischargedAt, loadedAt }: Entry): Text {
  if (loadedAt) return statusText.loadedAgain(when(loadedAt));
  return dischargedAt ? statusText.discharged(when(dischargedAt)) : statusText.notDischarged;
}

/** The manifests that a B/L or a container is on, in the order of its ports. */
export function entriesTable({ store }: Records, entries: readonly Entry[]): Html | "" {
  return table(
    entries.map((entry) => ({
      call: callLink(entry),
      carrier: entry.carrier,
      operator: entry.operator,
      manifest: submission(store.manifests.get(entry).submittedAt),
      discharge: progressOf(entry),
      temporaryLanding: entry.temporaryLanding && (entry.landingNumber || statusText.notNotified),
    })),
  );
}

const submission = (submittedAt: string): Text =>
  submittedAt ? statusText.submitted(when(submittedAt)) : statusText.notSubmitted;
