import { Table } from "../database/table.js";

interface Counter {
  readonly name: string;
  readonly value: number;
}

/** Each kind of number starts with digits of its own, so that no two kinds collide and a reader can tell them apart. */
const SERIES = {
  temporaryLanding: 11,
  billLink: 12,
  dischargeApplication: 13,
  containerList: 21,
  loadingList: 22,
  overtimeRequest: 23,
  bookingRequest: 24,
  importDeclaration: 31,
  quarantineApplication: 32,
  commonNumber: 33,
  exportDeclaration: 34,
  transport: 41,
  storagePermit: 42,
  handling: 43,
  houseAdvance: 44,
  pickupOrder: 45,
  dangerousGoods: 46,
  shippingInstruction: 61,
  exportCargo: 62,
  exportCarryOut: 63,
} as const;
const SERIAL_DIGITS = 8;

export class Counters extends Table<Counter, "name"> {
  protected readonly name = "counters";

  /** The next number of a kind: ten digits, and a branch digit of 0. */
  issue(kind: keyof typeof SERIES): string {
    return `${SERIES[kind]}${String(this.next(kind)).padStart(SERIAL_DIGITS, "0")}0`;
  }

  /** Counts from 1. */
  next(name: string): number {
    const value = (this.find({ name })?.value ?? 0) + 1;
    this.save({ name, value });
    return value;
  }

  /** Whether a number from elsewhere could collide with one of this kind. */
  couldIssue(kind: keyof typeof SERIES, number: string): boolean {
    return new RegExp(`^${SERIES[kind]}\\d{${SERIAL_DIGITS + 1}}$`).test(number);
  }
}
