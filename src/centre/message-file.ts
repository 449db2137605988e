import { z } from "zod";
import type { Registry } from "../registry/registry.js";
import { decodeText } from "../text/text-file.js";
import { parseYaml } from "../text/yaml-file.js";
import { EncodingError } from "../wire/body.js";
import { fromDocument } from "../wire/document.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { withCredentials } from "./credentials.js";

const messageDocument = z.strictObject({
  header: z.record(z.string(), z.string()),
  items: z.record(z.string(), z.unknown()).default({}),
  lineCount: z.coerce.number<string>().int().min(0).optional(),
});

/** One message, or a list of them. */
export const messageFile = z.union([messageDocument, z.array(messageDocument)]);

/** The wire bytes of the messages in a YAML or JSON file, back to back. */
export function encodeMessageFile(
  layouts: Layouts,
  registry: Pick<Registry, "users">,
  bytes: Buffer,
  file: string,
): Buffer {
  const { data, fault } = parseYaml(decodeText(bytes, file), file, messageFile);
  const messages = [data].flat().map((document, index) => {
    try {
      return fromDocument(layouts, withCredentials(layouts, registry, document));
    } catch (error) {
      if (!(error instanceof EncodingError)) throw error;
      throw fault([...(Array.isArray(data) ? [index] : []), ...error.path], error.problem);
    }
  });
  return Buffer.concat(messages);
}
