/** Groups in the order in which their keys first occur. Node 20 has no `Map.groupBy`. */
export function groupBy<Member>(
  members: readonly Member[],
  keyOf: (member: Member) => unknown,
): [Member, ...Member[]][] {
  const groups = new Map<string, [Member, ...Member[]]>();
  for (const member of members) {
    const key = JSON.stringify(keyOf(member));
    const group = groups.get(key);
    if (group) group.push(member);
    else groups.set(key, [member]);
  }
  return [...groups.values()];
}

/** For results that may outnumber the rows of their output. */
export function inBatches<Member>(members: readonly Member[], size: number): Member[][] {
  const count = Math.ceil(members.length / size);
  return Array.from({ length: count }, (_, batch) => members.slice(batch * size, (batch + 1) * size));
}
