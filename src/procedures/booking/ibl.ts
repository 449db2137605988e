import { defineProcedure } from "../procedure.js";

/** No carrier code holds one. */
const SEPARATOR = ",";

export const listBookings = defineProcedure("IBL", ({ input, sender, store, page, refuse, send }) => {
  const bookings = page("list", {
    fetch: (after, limit) => {
      const [carrier = "", bookingNumber = ""] = after.split(SEPARATOR);
      return store.bookings.forYard(sender.code, input, { carrier, bookingNumber }, limit);
    },
    keyOf: ({ carrier, bookingNumber }) => carrier + SEPARATOR + bookingNumber,
  });
  if (bookings.length === 0) refuse("nothingFound");
  send.list(sender.code, { bookings, ...input });
});
