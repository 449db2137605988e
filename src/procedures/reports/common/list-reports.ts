import { dayOf, type Stamp } from "../../../time/stamp.js";
import type { Compile } from "./report.js";

interface CountedList {
  readonly submittedAt: Stamp;
  readonly outOfHours: boolean;
  readonly containerCount: number;
}

export const dischargeLists: Compile = ({ sender, store }, month) =>
  withCounts(
    store.containerLists
      .submittedIn(sender.code, month)
      .map((list) => ({ containerCount: store.listedContainers.submittedOn(list).length, ...list })),
  );

/** A CLR of conventional cargo alone submits no container list. */
export const loadingLists: Compile = ({ sender, store }, month) =>
  withCounts(
    store.loadingLists
      .submittedIn(sender.code, month)
      .map((list) => ({ containerCount: store.loadedContainers.onList(list).length, ...list }))
      .filter(({ containerCount }) => containerCount > 0),
  );

function withCounts(lists: readonly CountedList[]): { submissions: number; outOfHoursNotices: number; rows: object[] } {
  return {
    submissions: lists.length,
    outOfHoursNotices: lists.filter(({ outOfHours }) => outOfHours).length,
    rows: lists.map((list) => ({ submissionDate: dayOf(list.submittedAt), ...list })),
  };
}
