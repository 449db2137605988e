code: IML
name: 出港前報告一覧照会
title: List advance filings
area: advance-filing
fidelity: specified
source: project
summary: Lists the house B/Ls of a master (type E).
choices:
  - An NVOCC sees only the houses that it filed or is notified of.
senders: [customs, carrier, agent, nvocc, serviceProvider]

items:
  - { use: inquiryType, values: { E: houses of a master } }
  - vessel
  - voyage
  - { use: carrier, codes: { table: S0001 } }
  - { use: loadingPort, codes: { table: S0003 } }
  - { use: loadingPortSuffix, codes: { format: S0004 } }
  - { use: dischargePort, codes: { table: S0005 } }
  - { use: dischargePortSuffix, codes: { format: S0006 } }
  - { use: masterBillNumber, required: true }

refusal: filingList

rules:
  nothingFound: { code: E9001, clause: 4(3), text: No filing matches. Check the items against what was filed. }

outputs:
  filingList: { layout: SAS126, when: Any refusal }
  houseList: { layout: SAS128, when: Type E }
