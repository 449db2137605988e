import { kinText } from "../../language/catalogue/console/cargo-states.js";
import type { Store } from "../../store/store.js";
import { type Html, html } from "../markup.js";
import { series } from "../pieces.js";
import { filingBadges } from "./filing.js";
import { cargoLink } from "./links.js";
import { billStatus } from "./status.js";
import { quantity } from "./words.js";

type Kin = keyof typeof kinText;

/** The whole tree of masters, houses and splits that a B/L is in. Blank if it stands alone. */
export function familyTree(store: Store, shown: string): Html | "" {
  const root = rootOf(store, shown);
  if (childrenOf(store, root).size === 0) return "";
  const drawn = new Set<string>();
  return html`<ul class="cargo-tree">${branch(root, undefined)}</ul>`;

  function branch(billNumber: string, role: Kin | undefined): Html {
    // A filing and a cargo record may disagree on which B/L is the master.
    const children = drawn.has(billNumber) ? [] : [...childrenOf(store, billNumber)];
    drawn.add(billNumber);
    const { packages, packageUnit } =
      store.cargo.find({ billNumber }) ?? store.filings.find({ billNumber })?.text ?? {};
    const isShown = billNumber === shown;
    const label = kinText[role ?? (children.some(([, childRole]) => childRole === "house") ? "master" : "original")];
    return html`<li>
      <div aria-current="${String(isShown)}">
        ${isShown ? html`<b class="mono">${billNumber}</b>` : cargoLink(billNumber)}
        <span class="muted">${series([label, quantity(packages, packageUnit)], " · ")}</span>
        ${billStatus(store, billNumber)} ${filingBadges(store, billNumber)}
      </div>
      ${children.length > 0 && html`<ul>${children.map(([child, childRole]) => branch(child, childRole))}</ul>`}
    </li>`;
  }
}

function rootOf(store: Store, billNumber: string, passed = new Set<string>()): string {
  const parent =
    store.splitChildren.find({ billNumber })?.parentBillNumber ||
    store.houses.find({ billNumber })?.masterBillNumber ||
    store.filings.find({ billNumber })?.masterBillNumber;
  return parent && !passed.has(parent) ? rootOf(store, parent, passed.add(billNumber)) : billNumber;
}

function childrenOf(store: Store, billNumber: string): Map<string, Kin> {
  const houses = [...store.filings.housesOf(billNumber), ...store.houses.ofMaster(billNumber)];
  return new Map<string, Kin>([
    ...houses.map((house) => [house.billNumber, "house"] as const),
    ...store.splitChildren.ofParent(billNumber).map((child) => [child.billNumber, "splitOff"] as const),
  ]);
}
