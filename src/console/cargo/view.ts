import * as z from "zod";
import type { Html } from "../markup.js";

const position = z.coerce.number().int().min(1).max(1e12).optional();

/** What an address asks for: a number, the list and page of its details, and the stretch of its timeline. */
export const cargoQuery = z.object({
  find: z.string().optional(),
  number: z.string().optional(),
  list: z.enum(["bills", "containers", "filings"]).optional(),
  page: position,
  before: position,
  after: position,
});

export type View = Omit<z.infer<typeof cargoQuery>, "find" | "number"> & { readonly number: string };

/** What the store holds of a number now. */
export interface Present {
  readonly status: Html | "";
  readonly sections: readonly (Html | "")[];
}
