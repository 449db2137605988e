// Generated from layouts/ by `npm run generate`. Do not edit.

export type Charges = { freight: string; freightCurrency: string; value: string; valueCurrency: string };

export type Container = { containerNumber: string; seals: string[]; emptyOrFull: string; containerSize: string; containerType: string; serviceType: string; ownership: string; vanningType: string; convention: string; listExclusion: string };

export type Destinations = { deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string };

export type GoodsDescription = { goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string };

export type InputHeader = { control: string; procedure: string; reserved1: string; user: string; idNumber: string; password: string; reserved2: string; messageTag: string; reserved3: string; inputId: string; indexTag: string; reserved4: string; system: string; reserved5: string; length: string };

export type Landing = { temporaryLanding: string; landingReason: string; landingDays: string };

export type OutputHeader = { reserved1: string; procedure: string; outputCode: string; receivedAt: string; user: string; reserved2: string; mailAddress: string; subject: string; reserved3: string; messageTag: string; division: string; last: string; class: string; reserved4: string; inputId: string; indexTag: string; destination: string; system: string; reserved5: string; length: string };

export type Parties = { consignor: Party; consignee: Party; notifyParties: Party[] };

export type Party = { code: string; name: string; address: string; street1: string; street2: string; city: string; region: string; postcode: string; country: string; phone: string };

export type Quantities = { packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string };

export type ResultSlot = { code: string; dash1: string; itemId: string; dash2: string; occurrence: string };

export type SystemNotice = { resultCode: string };

export type Transit = { transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string };

export interface Blocks {
  charges: Charges;
  container: Container;
  destinations: Destinations;
  goodsDescription: GoodsDescription;
  inputHeader: InputHeader;
  landing: Landing;
  outputHeader: OutputHeader;
  parties: Parties;
  party: Party;
  quantities: Quantities;
  resultSlot: ResultSlot;
  systemNotice: SystemNotice;
  transit: Transit;
}

export interface Outputs {
  CZZ001: { text1: string; text2: string };
}

export interface Procedures {
  TCC: {
    input: { text1: string; text2: string; print: "Y" | "" };
    notice: { resultCode: string; text1: string; text2: string };
    rules: object;
    warnings: object;
    outputs: { printEcho: Outputs["CZZ001"] };
  };
  VBX: {
    input: { vessel: string; vesselName: string; vesselNationality: string; carrier: string };
    notice: { resultCode: string; vessel: string };
    rules: { vesselCodeReserved: true; houseCarrier: true; vesselRegistered: true };
    warnings: object;
    outputs: object;
  };
}
