code: IML
name: 出港前報告一覧照会
title: List advance filings
area: advance-filing
fidelity: specified
source: project
summary: Lists the filings of a sailing, the houses of a master, or the departure reports of a voyage.
choices:
  - A blank discharge port means every port. Beside a port, a blank suffix means the first call.
  - Type D lists the loading ports for which something is filed, or just the one that is sent.
  - Types E to G go by the master B/L number alone, whoever asks. An agent's discharge port is checked against the master's carrier.
  - S stands on the master, so type B lists no house for it.
  - A master shows DNU while one of its houses is under it.
  - A page holds 100 B/Ls, and may end among the houses of a master. The count of type H is taken on its first page.
  - The published code S0900 concerns the type and the vessel items, but its condition is not public. It is given for a bad
    character, as in TKB01's list.
  - 5(5) gives type D no continuation. It has one here, since nothing limits a voyage to the 100 calls that SAS127 holds.
senders: [customs, carrier, agent, nvocc, serviceProvider]

items:
  - use: inquiryType
    codes: { characters: S0900 }
    values:
      A: ocean and house B/Ls
      B: B/Ls with a discrepancy
      C: B/Ls under an advance notice
      D: departure reports by loading port
      E: houses of a master
      F: houses filed late
      G: houses under an advance notice
      H: ocean B/Ls only
  - { use: vessel, required: true, when: { inquiryType: [A, B, C, D, H] }, codes: { characters: S0900 } }
  - { use: voyage, required: true, when: { inquiryType: [A, B, C, D, H] }, codes: { characters: S0900 } }
  - { use: carrier, required: true, when: { inquiryType: [A, B, C, D, H] }, codes: { characters: S0900, table: S0001 } }
  - {
      use: loadingPort,
      required: true,
      when: { inquiryType: [A, B, C, H] },
      codes: { characters: S0900, table: S0003 },
    }
  - { use: loadingPortSuffix, blankWhen: { loadingPort: blank }, codes: { format: S0004 } }
  - { use: dischargePort, codes: { table: S0005 } }
  - { use: dischargePortSuffix, blankWhen: { dischargePort: blank }, codes: { format: S0006 } }
  - use: masterBillNumber
    required: true
    when: { inquiryType: [E, F, G] }
    blankWhen: { inquiryType: [A, B, C, D, H] }
    codes: { characters: S0900 }

refusal: filingList

rules:
  noAgency: { code: U9001, clause: 4(1)② }
  houseCarrier: { code: S0002, source: published, clause: 4(2) }
  typeNotForNvocc:
    code: S0007
    source: published
    clause: 4(2)
    item: inquiryType
    text: An NVOCC may not list ocean B/Ls alone. Use type A or E.
  nothingFound: { code: E9001, clause: 4(3), text: No filing matches. Check the items against what was filed. }
  voyageNotFiled:
    code: E9002
    clause: 4(4)
    text: Nothing is filed for this voyage. Check the vessel, voyage, carrier and ports.
  moreData: { clause: 5(5) }

outputs:
  filingList: { layout: SAS126, when: "Types A to C, and any refusal" }
  departureList: { layout: SAS127, when: Type D }
  houseList: { layout: SAS128, when: Types E to G }
  oceanList: { layout: SAS147, when: Type H }
