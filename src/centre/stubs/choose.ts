import { fitsWildcard } from "../../registry/matching.js";
import type { Stub } from "../../registry/stubs/schema.js";
import type { Frame } from "../../wire/frames/frame.js";
import type { Envelope } from "../answer.js";
import { withoutPasswords } from "../credentials.js";
import type { Workings } from "../workings.js";
import { Request } from "./request.js";

/** A stub, with a name under which its answers are counted. */
interface NamedStub {
  readonly stub: Stub;
  readonly name: string;
  /** By a program or a request, and not in the registry. */
  readonly isAdded: boolean;
}

export interface ChosenStub extends NamedStub {
  readonly request: Request;
}

type Sources = Pick<Workings, "store" | "registry">;

/** A procedure's stubs in the order in which they are tried: the added ones, newest first, and then the registry's. */
function stubsFor({ store, registry }: Sources, procedure: string): NamedStub[] {
  const added = store.stubs
    .newestFirst(procedure)
    .map(({ id, script }) => ({ stub: script as Stub, name: `#${id}`, isAdded: true }));
  const listed = registry.stubs.filter((stub) => stub.procedure === procedure);
  return [...added, ...listed.map((stub, index) => ({ stub, name: `${procedure} ${index + 1}`, isAdded: false }))];
}

export function allStubs(sources: Sources): NamedStub[] {
  const procedures = new Set(
    [...sources.store.stubs.all(), ...sources.registry.stubs].map(({ procedure }) => procedure),
  );
  return [...procedures].sort().flatMap((procedure) => stubsFor(sources, procedure));
}

/** Undefined for a stub that never runs out. */
export function usesLeft({ store }: Sources, named: NamedStub): number | undefined {
  const { times } = named.stub;
  return times && times - (store.counters.find({ name: counterOf(named) })?.value ?? 0);
}

const counterOf = ({ name }: NamedStub): string => `stub uses ${name}`;

/** The first stub that matches a message, if any does. */
export function chooseStub(workings: Workings, { header }: Envelope, frame: Frame): ChosenStub | undefined {
  const candidates = stubsFor(workings, header.procedure);
  if (candidates.length === 0) return undefined;
  const request = new Request(withoutPasswords(workings.layouts, workings.registry, frame, true));
  const named = candidates.find((candidate) => matchesRequest(workings, candidate, header.user, request));
  return named && { ...named, request };
}

function matchesRequest(sources: Sources, named: NamedStub, sender: string, request: Request): boolean {
  const { user = sender, match: { items = {}, lines = {} } = {} } = named.stub;
  return (
    user === sender &&
    Object.entries(items).every(([key, wanted]) => request.values(key).some((value) => fitsWildcard(wanted, value))) &&
    Object.entries(lines).every(([line, wanted]) => fitsWildcard(wanted, request.line(Number(line)))) &&
    (usesLeft(sources, named) ?? 1) > 0
  );
}

export function countUse({ store }: Workings, named: NamedStub): void {
  if (named.stub.times !== undefined) store.counters.next(counterOf(named));
}
