/** A YAML file's text by its outermost settings, each with the comments that follow it. What precedes them is "". */
export type Sections = Map<string, string>;

export function sectionsOf(text: string): Sections {
  const parts = (text.endsWith("\n") || text === "" ? text : `${text}\n`).split(/^(?=[A-Za-z$]\w*:(?:\s|$))/m);
  return new Map(parts.filter(Boolean).map((part) => [/^([A-Za-z$]\w*):\s/.exec(part)?.[1] ?? "", part]));
}

export const textOf = (sections: Sections): string => [...sections.values()].join("");

const RULE_NAME = /^\s+(?:# )?([\w.]+): [A-Z0]\d{4}\b/;

/** The user's lines as they are, and after them the new ones, unless the user has had a word on the same rule. */
export function mergedRules(before: string, users: string, fresh: string): string {
  const [old, own, now] = [before, users, fresh].map((text) => text.trimEnd().split("\n")) as [
    string[],
    string[],
    string[],
  ];
  // A line that an earlier import wrote, the user left alone, and this import does not write, is out of date.
  const kept = own.filter((line) => !old.includes(line) || now.includes(line));
  const named = new Set(kept.map((line) => RULE_NAME.exec(line)?.[1] ?? /^\s+([\w.]+):/.exec(line)?.[1]));
  const added = now.slice(1).filter((line) => !old.includes(line) && !named.has(RULE_NAME.exec(line)?.[1] ?? ""));
  return `${[...kept, ...added].join("\n")}\n`;
}
