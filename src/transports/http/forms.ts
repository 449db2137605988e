import type { Context } from "hono";
import type { Output } from "../../store/centre/outputs.js";
import { type MessageDocument, toDocument } from "../../wire/document.js";
import { readFrames } from "../../wire/frames/read-frames.js";
import type { Layouts } from "../../wire/layout/layouts.js";

/** The two forms of a message. */
export const WIRE = "application/octet-stream";
export const JSON_TYPE = "application/json";

const essenceOf = (mediaType: string): string => mediaType.replace(/;.*/, "").trim().toLowerCase();

export function sendsJson({ req }: Context): boolean {
  return /^application\/(.+\+)?json$/.test(essenceOf(req.header("Content-Type") ?? ""));
}

/** An answer takes the form of its request, unless `Accept` names one form alone. Many clients list JSON unasked. */
export function wantsJson(context: Context): boolean {
  const [first = "", ...others] = (context.req.header("Accept") ?? "").split(",").map(essenceOf);
  return others.length === 0 && [JSON_TYPE, WIRE].includes(first) ? first === JSON_TYPE : sendsJson(context);
}

export function bytesResponse(context: Context, bytes: Buffer, type = WIRE): Response {
  return context.body(bytes as Buffer<ArrayBuffer>, 200, { "Content-Type": type });
}

export function documentOf(layouts: Layouts, { id, bytes }: Output): MessageDocument {
  const [frame] = readFrames(layouts, bytes);
  if (!frame) throw new Error(`Output ${id} has no header`);
  return toDocument(layouts, frame);
}
