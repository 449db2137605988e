import type { Blocks } from "../../generated/layouts.js";
import { Table } from "../database/table.js";

export type BookingRequest = Blocks["requestedSpace"] & {
  readonly requestNumber: string;
  readonly requester: string;
  readonly status: "open" | "accepted" | "refused" | "cancelled";
  /** Filled while the request is accepted. That booking then has this request's number. */
  readonly bookingNumber: string;
  /** Where the answers go by e-mail. */
  readonly emailAddresses: readonly string[];
};

/** 船腹予約DB */
export class BookingRequests extends Table<BookingRequest, "requestNumber"> {
  protected readonly name = "bookingRequests";
}
