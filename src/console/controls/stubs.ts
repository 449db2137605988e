import type { Centre } from "../../centre/centre.js";
import { allStubs, usesLeft } from "../../centre/stubs/choose.js";
import { stubListText } from "../../language/catalogue/console/controls.js";
import { frameText } from "../../language/catalogue/console/frame.js";
import { verdictText } from "../../language/catalogue/console/message.js";
import type { Wildcard } from "../../registry/matching.js";
import type { Stub } from "../../registry/stubs/schema.js";
import { SUCCESS } from "../../wire/results.js";
import { type Html, html, type Part } from "../markup.js";
import { prose, table } from "../pieces.js";
import { card } from "./card.js";

export function stubCard(centre: Centre): Html {
  const stubs = allStubs(centre);
  const rows = stubs.map((named) => {
    const { procedure, result, outputs } = named.stub;
    return {
      procedure: html`<b class="mono">${procedure}</b>`,
      matches: conditionsOf(named.stub),
      result: lines(result.length > 0 ? result.map(({ code }) => code) : [SUCCESS]),
      outputs: outputs.length > 0 && lines(outputs.map(({ code, to }) => (to ? `${code} → ${to}` : code))),
      timesLeft: usesLeft(centre, named)?.toString(),
      source: named.isAdded ? stubListText.added : stubListText.registry,
    };
  });
  const clear = html`<form method="post" action="/console/stubs/clear"><button>${stubListText.clear}</button></form>`;
  return card("stubs", stubListText, [
    table(rows) || html`<p class="muted">${prose(stubListText.none)}</p>`,
    stubs.some(({ isAdded }) => isAdded) && clear,
  ]);
}

const lines = (parts: readonly Part[]): Html[] => parts.map((part) => html`<div class="mono">${part}</div>`);

function conditionsOf({ user, match: { items = {}, lines: byLine = {} } = {} }: Stub): Part {
  const condition = (place: Part, pattern: Wildcard): Html => html`${place} = ${pattern.join("*")}`;
  const conditions = [
    ...(user ? [user] : []),
    ...Object.entries(items).map(([key, pattern]) => condition(key, pattern)),
    ...Object.entries(byLine).map(([line, pattern]) => condition(verdictText.line(Number(line)), pattern)),
  ];
  return conditions.length > 0 ? lines(conditions) : frameText.any;
}
