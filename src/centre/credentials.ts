import type { Registry } from "../registry/registry.js";
import { memberOf } from "../wire/body.js";
import type { MessageDocument } from "../wire/document.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { itemsOf } from "../wire/layout/lines.js";
import { MASK } from "../wire/secrets.js";

const isMasked = (text: string): boolean => text !== "" && [...text].every((character) => character === MASK);

/**
 * Completes an input from the registry: an ID number that is left out, and a password that is left out or masked.
 * Documents can thus be shown and kept without passwords.
 */
export function withCredentials(
  layouts: Layouts,
  registry: Registry,
  document: MessageDocument<object>,
): MessageDocument<object> {
  const { header } = document;
  const user = header.outputCode ? undefined : registry.users.get(header.user ?? "");
  if (!user) return document;
  const password = header.password === undefined || isMasked(header.password) ? user.password : header.password;

  const items: Record<string, unknown> = { ...document.items };
  for (const { key, secretFrom } of itemsOf(layouts.procedure(header.procedure ?? "")?.nodes ?? [])) {
    const value = memberOf(items, key);
    if (secretFrom === undefined || typeof value !== "string" || !isMasked(value.slice(secretFrom))) continue;
    const userId = value.slice(0, secretFrom);
    const owner = [...registry.users.values()].find(({ code }) => userId.startsWith(code));
    if (owner) items[key] = userId + owner.password;
  }
  return { ...document, header: { idNumber: user.idNumbers[0] ?? "", ...header, password }, items };
}
