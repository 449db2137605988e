import type { ListenerParts } from "../listener.js";

export interface Courier {
  /** Tries once to deliver all that waits. */
  flush(): Promise<void>;
  close(): Promise<void>;
}

export function startCourier(_parts: Pick<ListenerParts, "centre" | "log">): Courier {
  throw new Error("No mail can be sent yet");
}
