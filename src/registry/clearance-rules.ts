import type { ClearanceSpec, Direction } from "./clearance-schema.js";
import { fitsWildcard, matches } from "./matching.js";

/** What the rules under `declarationClasses` can ask about. */
export interface Classified {
  readonly direction: Direction;
  readonly declarant: string;
  readonly bondedArea: string;
  /** The importer's or exporter's code and name. */
  readonly traders: readonly string[];
  readonly cargoNumbers: readonly string[];
  readonly value: bigint;
  readonly lines: readonly Record<"itemCode" | "goods" | "country", string>[];
}

/** One try at drawing on an account or a security. */
export interface Drawing {
  readonly declarant: string;
  readonly number: string;
  readonly amount: bigint;
  /** How often the same has failed for this declaration. */
  readonly failures: number;
}

type ClassRule = ClearanceSpec["declarationClasses"][number];
type FailureKind = ClearanceSpec["paymentFailures"][number]["of"];

/** What real customs and banks decide in secret, the user decides here. */
export class ClearanceRules {
  readonly #spec: ClearanceSpec;

  constructor(spec: ClearanceSpec) {
    this.#spec = spec;
  }

  /** The highest class of all the rules that match. */
  classOf(declaration: Classified): Pick<ClassRule, "class" | "papers"> {
    const matching = this.#spec.declarationClasses.filter((rule) => fitsDeclaration(rule, declaration));
    const classes = matching.map((rule) => rule.class).sort();
    return { class: classes.at(-1) ?? "1", papers: matching.some(({ papers }) => papers) };
  }

  fails(of: FailureKind, { declarant, number, amount, failures }: Drawing): boolean {
    return this.#spec.paymentFailures.some(
      ({ amountFrom = "0", times = Number.POSITIVE_INFINITY, ...rule }) =>
        matches(rule, { of, declarant, number }) && amount >= BigInt(amountFrom) && failures < times,
    );
  }

  /** An importer or exporter as outputs show it: by the corporate number that its code is linked to, and with its name. */
  identify<Trader extends Record<"code" | "name", string>>(trader: Trader): Trader {
    const known = Object.hasOwn(this.#spec.traders, trader.code) ? this.#spec.traders[trader.code] : undefined;
    return { ...trader, code: known?.corporateNumber ?? trader.code, name: trader.name || (known?.name ?? "") };
  }
}

function fitsDeclaration(rule: ClassRule, declaration: Classified): boolean {
  const { direction, declarant, bondedArea, traders, cargoNumbers, value, lines } = declaration;
  const { trader, cargoNumber, valueFrom = "0" } = rule;
  return (
    matches(rule, { direction, declarant, bondedArea }) &&
    value >= BigInt(valueFrom) &&
    (!trader || traders.some((text) => fitsWildcard(trader, text))) &&
    (!cargoNumber || cargoNumbers.some((number) => fitsWildcard(cargoNumber, number))) &&
    lines.some((line) => matches(rule, line))
  );
}
