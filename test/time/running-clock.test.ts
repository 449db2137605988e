import { afterEach, expect, test, vi } from "vitest";
import { restoreSnapshot, takeSnapshot } from "../../src/centre/control/state.js";
import { TestCentre } from "../support/test-centre.js";

afterEach(() => vi.useRealTimers());

test("a clock that is let run keeps the host's pace from its own time, and a snapshot keeps that time", () => {
  vi.useFakeTimers({ now: new Date("2031-01-01T00:00:40Z") });
  const { centre } = new TestCentre({ clock: "2026-04-01T10:00" });
  centre.clock.run();
  vi.advanceTimersByTime(59_000);
  expect(centre.clock.now()).toBe("202604011000");
  vi.advanceTimersByTime(1000);
  expect([centre.clock.now(), centre.clock.followsHost]).toEqual(["202604011001", false]);

  const snapshot = takeSnapshot(centre);
  centre.clock.followHost();
  expect(centre.clock.now()).toBe("203101010901");
  restoreSnapshot(centre, snapshot);
  expect(centre.clock.now()).toBe("202604011001");
});
