import type { Database } from "../database/database.js";
import { BookingRequests } from "./booking-requests.js";
import { Bookings } from "./bookings.js";
import { EmailLists } from "./email-lists.js";

export const bookingTables = (database: Database) => ({
  bookings: new Bookings(database),
  bookingRequests: new BookingRequests(database),
  emailLists: new EmailLists(database),
});
