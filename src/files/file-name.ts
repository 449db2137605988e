const WINDOWS_DEVICE = /^(?=(CON|PRN|AUX|NUL|COM\d|LPT\d)$)./;

/** A refusal goes to whatever the header named, which may be `../..` or nothing. Real user codes stay as they are. */
export function fileNameOfUser(recipient: string): string {
  const escaped = (text: string): string => Buffer.from(text).toString("hex").toUpperCase().replace(/../g, "%$&");
  return recipient.replace(/[^A-Z0-9]+/g, escaped).replace(WINDOWS_DEVICE, escaped) || "_";
}
