import type { Blocks } from "../../generated/layouts.js";
import type { BookingKey } from "../booking/bookings.js";
import { Table } from "../database/table.js";

export type PickupOrder = Blocks["pickupHeading"] &
  Blocks["pickupApplicant"] &
  Blocks["pickupOrder"] & {
    readonly status: "ordered" | "confirmed" | "declined" | "ended";
    /** Empty unless the yard has confirmed the order. */
    readonly answer: Partial<Blocks["pickupAnswer"]>;
  };

/** 空コンテナピックアップDB */
export class PickupOrders extends Table<PickupOrder, "pickupNumber"> {
  protected readonly name = "pickupOrders";

  standingUnder(booking: BookingKey): PickupOrder[] {
    const clause = "WHERE carrier = @carrier AND bookingNumber = @bookingNumber AND status <> 'ended'";
    return this.select(`${clause} ORDER BY pickupNumber`, booking);
  }
}

export interface Handover {
  readonly pickupNumber: string;
  readonly containerNumber: string;
  readonly containerSize: string;
  readonly containerType: string;
}

/** The empty containers that have been handed over under pick-up orders. */
export class Handovers extends Table<Handover, "pickupNumber" | "containerNumber"> {
  protected readonly name = "handovers";

  under(order: Pick<Handover, "pickupNumber">): Handover[] {
    return this.select("WHERE pickupNumber = @pickupNumber", order);
  }
}
