import * as z from "zod";
import { withCredentials } from "../centre/credentials.js";
import type { InputError } from "../errors/input-error.js";
import { decodeText } from "../files/text-file.js";
import { schemaText } from "../language/catalogue/schemas.js";
import { encodingText } from "../language/catalogue/wire/encoding.js";
import type { Text } from "../language/text.js";
import type { Registry } from "../registry/registry.js";
import { fromDocument, layoutOfDocument, type MessageDocument } from "../wire/document.js";
import { headerItems } from "../wire/header.js";
import { below, EncodingError } from "../wire/item.js";
import { earlierLayouts, nodesOfAllTables } from "../wire/layout/earlier-tables.js";
import type { Layouts } from "../wire/layout/layouts.js";
import type { Fields } from "../wire/record.js";
import { worded } from "../yaml/schema-messages.js";
import { parseYaml } from "../yaml/yaml-file.js";
import { underOwnKeys } from "./item-keys.js";
import { inWireSpelling } from "./spellings.js";

/** Blank items are written out in full, so a short document can make a long message. */
const MAX_ENCODED_BYTES = 10_000_000;

const messageDocument = z.strictObject({
  header: z.record(z.string(), z.string()),
  items: z.record(z.string(), z.unknown()).default({}),
  lineCount: z
    .string()
    .regex(/^\d*$/, worded(schemaText.lineCount))
    .transform((text) => (text ? Number(text) : undefined))
    .optional(),
  table: z.string().optional(),
});

/** One message, or a list of them. */
const messageFile = z.union([messageDocument, z.array(messageDocument)]);

export interface MessageFile {
  /** The wire bytes of its messages, back to back. */
  readonly bytes: Buffer;
  /** An error that names the file, and the line that `path` leads to in one of its messages. */
  errorAt(index: number, path: readonly PropertyKey[], problem: Text): InputError;
}

/** Reads and encodes the messages of a YAML or JSON file. */
export function readMessageFile(
  layouts: Layouts,
  registry: Pick<Registry, "users">,
  saved: Buffer,
  file: string,
): MessageFile {
  const yaml = parseYaml(decodeText(saved, file), file, messageFile);
  const errorAt: MessageFile["errorAt"] = (index, path, problem) =>
    yaml.errorAt(Array.isArray(yaml.data) ? [index, ...path] : path, problem);
  let size = 0;
  const messages = [yaml.data].flat().map((document, index) => {
    try {
      const bytes = fromDocument(layouts, withCredentials(layouts, registry, respelt(layouts, document)));
      size += bytes.length;
      if (size <= MAX_ENCODED_BYTES) return bytes;
    } catch (error) {
      throw error instanceof EncodingError ? errorAt(index, error.path, error.problem) : error;
    }
    throw errorAt(index, [], encodingText.fileTooLarge(MAX_ENCODED_BYTES));
  });
  return { bytes: Buffer.concat(messages), errorAt };
}

export function encodeMessageFile(...source: Parameters<typeof readMessageFile>): Buffer {
  return readMessageFile(...source).bytes;
}

/** A document as people write it, with the keys and spellings that the encoder takes. */
export function respelt(layouts: Layouts, document: MessageDocument<object>): MessageDocument<object> {
  const fields = headerItems(layouts, document.header.outputCode ? "output" : "input");
  const header = below("header", () => underOwnKeys(fields, document.header)) as Fields;
  const layout = layoutOfDocument(layouts, header);
  if (!layout) return { ...document, header };
  const items = below("items", () => {
    const keyed = underOwnKeys("senders" in layout ? nodesOfAllTables(layout) : layout.nodes, document.items);
    return [layout, ...earlierLayouts(layout)].reduce((given, { nodes }) => inWireSpelling(nodes, given), keyed);
  });
  return { ...document, header, items };
}
