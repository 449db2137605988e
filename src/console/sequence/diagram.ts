import { sequenceText } from "../../language/catalogue/console/journal.js";
import { roleText } from "../../language/catalogue/terms.js";
import type { Registry } from "../../registry/registry.js";
import { formatStamp } from "../../time/stamp.js";
import { type Html, html, type Part } from "../markup.js";
import { userPath } from "../paths.js";
import type { Arrow } from "./arrows.js";

/** In pixels. The centre's lane comes first, with room after it for the labels, so that they read down the page. */
const CENTRE_X = 140;
const FIRST_USER_X = 520;
const LANE = 106;
const HEAD_HEIGHT = 54;
const ROW = 28;
const BETWEEN_ENTRIES = 14;

/** The lanes' heads are a drawing of their own, so that they can stay in sight. */
export function diagram({ users }: Registry, arrows: readonly Arrow[]): Html {
  const parties = [...new Set(arrows.flatMap(({ user }) => user ?? []))];
  const xOf = (user: string): number => FIRST_USER_X + parties.indexOf(user) * LANE;
  const width = FIRST_USER_X + Math.max(parties.length, 2) * LANE - LANE / 2;

  let y = -BETWEEN_ENTRIES;
  const rows = arrows.map((arrow) => {
    y += ROW + (arrow.entry ? BETWEEN_ENTRIES : 0);
    return row(arrow, y, arrow.user === undefined ? undefined : xOf(arrow.user));
  });
  const height = y + ROW;
  const heads = parties.map((code) => {
    const role = users.get(code)?.role;
    return html`<a href="${userPath(code)}">${head(xOf(code), code, role && roleText[role])}</a>`;
  });
  const lanes = [CENTRE_X, ...parties.map(xOf)].map((x) => html`<path class="lane" d="M${x} 0V${height}"/>`);

  return html`<div class="card flush sequence" tabindex="0" role="group" aria-label="${sequenceText.title}">
    <svg class="heads" width="${width}" height="${HEAD_HEIGHT}">
      <g class="centre">${head(CENTRE_X, "naccs-sim", sequenceText.centre)}</g>${heads}
    </svg>
    <svg width="${width}" height="${height}">${lanes}${rows}</svg>
  </div>`;
}

function head(x: number, code: string, role: Part): Html {
  return html`<rect x="${x - LANE / 2 + 5}" y="10" width="${LANE - 10}" height="42" rx="6"/>
    <text class="code" x="${x}" y="28">${code}</text><text class="muted" x="${x}" y="44">${role}</text>`;
}

function row({ entry, code, name, remark, tone, path }: Arrow, y: number, userX: number | undefined): Html {
  const [tip, back] = entry ? [CENTRE_X, 9] : [userX, -9];
  const shape =
    userX === undefined
      ? html`<circle cx="${CENTRE_X}" cy="${y - 10}" r="4"/>`
      : html`<path class="shaft" d="M${CENTRE_X} ${y}H${userX}"/><path class="tip" d="M${tip} ${y}l${back} -4v8z"/>
          ${entry && html`<circle cx="${userX}" cy="${y}" r="3"/>`}`;
  const stamp = entry && `#${entry.id} · ${formatStamp(entry.receivedAt).slice(5).replace("T", " ")}`;
  return html`<a class="arrow ${entry ? "input" : "output"} ${tone}" href="${path}">
    ${stamp && html`<text class="muted stamp" x="${CENTRE_X - 14}" y="${y - 6}">${stamp}</text>`}${shape}
    <text x="${CENTRE_X + 16}" y="${y - 6}"><tspan class="code">${code}</tspan> ${name} <tspan class="remark">${remark}</tspan></text>
  </a>`;
}
