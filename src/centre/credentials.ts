import type { Registry } from "../registry/registry.js";
import { byteCutter, trimPadding } from "../wire/characters.js";
import type { MessageDocument } from "../wire/document.js";
import type { Frame } from "../wire/frames/frame.js";
import { headerItems, readInputHeader, SYSTEM_IDENTIFIERS, wireLength } from "../wire/header.js";
import { memberOf } from "../wire/item.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { itemsOf, linesOf } from "../wire/layout/lines.js";
import { spanOf, zeroPadded } from "../wire/record.js";
import { isMasked, maskFrame, maskText } from "../wire/secrets.js";

/**
 * Completes an input from the registry: an ID number that is left out, and a password that is left out or masked.
 * Documents can thus be shown and kept without passwords.
 */
export function withCredentials(
  layouts: Layouts,
  registry: Pick<Registry, "users">,
  document: MessageDocument<object>,
): MessageDocument<object> {
  const { header } = document;
  const user = header.outputCode ? undefined : registry.users.get(header.user ?? "");
  if (!user) return document;
  const password = header.password === undefined || isMasked(header.password) ? user.password : header.password;

  const items: Record<string, unknown> = { ...document.items };
  for (const { key, secretFrom } of itemsOf(layouts.procedure(header.procedure ?? "")?.nodes ?? [])) {
    const value = memberOf(items, key);
    if (secretFrom !== undefined && typeof value === "string") items[key] = unmask(registry, value, secretFrom);
  }
  return { ...document, header: { idNumber: user.idNumbers[0] ?? "", ...header, password }, items };
}

/** Completes a header that names nobody as NACCS's own client would: with a user's credentials, the system and the length. */
export function withSender(layouts: Layouts, registry: Registry, frame: Frame, userCode: string | undefined): Frame {
  const user = userCode && registry.users.get(userCode);
  if (!user || frame.direction === "output" || frame.defect || readInputHeader(layouts, frame.header).user)
    return frame;
  const fields = headerItems(layouts, "input");
  const completed = {
    user: user.code,
    idNumber: user.idNumbers[0] ?? "",
    password: user.password,
    system: SYSTEM_IDENTIFIERS[frame.layout && "system" in frame.layout ? frame.layout.system : "common"],
    length: zeroPadded(fields, "length", wireLength([frame.header, ...frame.body])),
  };
  const header = Object.entries(completed).reduce((line, [key, value]) => {
    const [cut, { start, end }] = [byteCutter(line), spanOf(fields, key)];
    return cut(start, end).trim() ? line : cut(0, start) + value.padEnd(end - start) + cut(end);
  }, frame.header);
  return { ...frame, header };
}

/** Restores the masked passwords of a wire message from the registry, each in its place. */
export function withPasswords(layouts: Layouts, registry: Registry, frame: Frame): Frame {
  if (frame.direction === "output") return frame;
  const restore = (text: string, secretFrom: number | undefined): string =>
    secretFrom === undefined ? text : unmask(registry, text, secretFrom).padEnd(text.length);

  const fields = headerItems(layouts, "input");
  const [{ start }, password] = [spanOf(fields, "user"), spanOf(fields, "password")];
  const credentials = restore(frame.header.slice(start, password.end), password.start - start);
  const slots = linesOf(frame.layout?.nodes ?? []);
  return {
    ...frame,
    header: frame.header.slice(0, start) + credentials + frame.header.slice(password.end),
    body: frame.body.map((line, index) => restore(line, slots[index]?.item.secretFrom)),
  };
}

/** Takes a user ID and the password that follows it. */
function unmask(registry: Pick<Registry, "users">, credentials: string, secretFrom: number): string {
  if (!isMasked(trimPadding(credentials.slice(secretFrom)))) return credentials;
  const userId = credentials.slice(0, secretFrom);
  const owner = [...registry.users.values()].find(({ code }) => userId.startsWith(code));
  return owner ? userId + owner.password : credentials;
}

/** A message as it may be kept and shown. */
export function withoutPasswords(layouts: Layouts, registry: Registry, frame: Frame, isDefective: boolean): Frame {
  if (!isDefective) return maskFrame(layouts, frame);
  const masked = maskFrame(layouts, withoutShiftedPassword(layouts, registry, frame));
  const body = masked.body.map((line) => maskStrays(registry, line));
  // A stray line end can tear a password from its user ID. The lines of such a message are no items, so nothing is lost.
  return { ...masked, body: frame.defect ? body.map((line) => maskAnywhere(registry, line)) : body };
}

/** Credentials that start too early put their password where the user code belongs, which is echoed and logged. */
export function withoutShiftedPassword(layouts: Layouts, registry: Registry, frame: Frame): Frame {
  const { start, end } = spanOf(headerItems(layouts, "input"), "user");
  const isKnown = registry.users.has(frame.header.slice(start, end));
  return isKnown ? frame : { ...frame, header: maskStrays(registry, frame.header) };
}

function maskAnywhere({ users }: Registry, line: string): string {
  return [...users.values()].reduce((text, { password }) => text.replaceAll(password, maskText), line);
}

/** A procedure code, a gap and a user ID: a header too misshapen to have started a message of its own. */
const STRAY_HEADER = /^(.{0,9}[A-Z0-9]{3} {15,}[A-Z0-9]{5}\d{3})(\S+)/i;

/** In a defective message, a password may stand on a line where the layout expects none. */
export function maskStrays(registry: Registry, line: string): string {
  let text = line.replace(STRAY_HEADER, (_, start: string, password: string) => start + maskText(password));
  for (const { code, idNumbers, password } of registry.users.values()) {
    if (!text.includes(password)) continue;
    for (const id of idNumbers) text = text.replaceAll(code + id + password, code + id + maskText(password));
  }
  return text;
}
