# Who the centre knows. All names are invented. docs/registry.md describes every setting.
users:
  1ACUS: { role: customs, name: TOKYO DEMO CUSTOMS, password: DEMOPASS }
  2ACUS: { role: customs, name: YOKOHAMA DEMO CUSTOMS, password: DEMOPASS }
  1ACAR: { role: carrier, name: DEMO LINE, password: DEMOPASS, carrier: DEMO, statisticsConsent: true }
  1ACA2: { role: carrier, name: SAMPLE OCEAN, password: DEMOPASS, carrier: SMPL }
  1AAGT: { role: agent, name: DEMO SHIP AGENCY, password: DEMOPASS }
  1ANVO: { role: nvocc, name: DEMO CONSOLIDATORS, password: DEMOPASS, carrier: DEMH, houseAdvances: true }
  1ANV2: { role: nvocc, name: SAMPLE GROUPAGE, password: DEMOPASS, carrier: SMPH }
  1ACYD:
    role: yard
    name: DEMO CONTAINER TERMINAL
    password: DEMOPASS
    brokerLicence: true
    reports: [G01, G02, G11, G12]
  1ACY2: { role: yard, name: SAMPLE WHARF, password: DEMOPASS }
  2ACYD: { role: yard, name: YOKOHAMA DEMO TERMINAL, password: DEMOPASS, brokerLicence: true }
  1AWHS: { role: warehouse, name: DEMO BONDED WAREHOUSE, password: DEMOPASS, houseAdvances: true, reports: [G01, G02] }
  2AWHS: { role: warehouse, name: YOKOHAMA DEMO WAREHOUSE, password: DEMOPASS }
  1AFWD:
    role: forwarder
    name: DEMO FORWARDING
    password: DEMOPASS
    specifiedCarrier: true
    houseAdvances: true
    optionalItems: { 1: { required: true, allowed: [ORDER-*] }, 2: { digits: true } }
  1ABRK:
    role: broker
    name: DEMO CUSTOMS BROKERS
    password: DEMOPASS
    houseAdvances: true
    idNumbers: ["001", "101"]
    specialists: ["001"]
  1ASHP: { role: shipper, name: DEMO EXPORTS, password: DEMOPASS }
  1APRT: { role: portManager, name: DEMO PORT BUREAU, password: DEMOPASS, ports: [JPTYO], reports: [K04, K05, K06] }
  # Air cargo.
  1AAIR: { role: airline, name: DEMO AIRWAYS, password: DEMOPASS }
  1ACON: { role: consolidator, name: DEMO AIR CONSOLIDATORS, password: DEMOPASS, specifiedCarrier: true }
  1AAWH: { role: warehouse, name: DEMO AIR CARGO TERMINAL, password: DEMOPASS }
  1AAW2: { role: warehouse, name: DEMO AIR CARGO ANNEX, password: DEMOPASS }
  2AAWH: { role: warehouse, name: SAMPLE AIR CARGO CITY, password: DEMOPASS }
  # A service provider, and a carrier abroad that files through it.
  1ASPX: { role: serviceProvider, name: DEMO FILING SERVICE, password: DEMOPASS }
  1AOVS: { role: carrier, name: DEMO LINE OVERSEAS, password: DEMOPASS, carrier: DEMO, serviceProvider: 1ASPX }

carriers:
  DEMO: { name: DEMO LINE }
  SMPL: { name: SAMPLE OCEAN }
  DEMH: { name: DEMO CONSOLIDATORS, house: true }
  SMPH: { name: SAMPLE GROUPAGE, house: true }

agencies:
  - { agent: 1AAGT, carrier: DEMO, ports: [JPTYO] }

customsOffices:
  1A: { name: TOKYO, user: 1ACUS, ports: [JPTYO], opens: "0830", closes: "1715" }
  2A: { name: YOKOHAMA, user: 2ACUS, ports: [JPYOK], opens: "0830", closes: "1715" }

bondedAreas:
  1ACYD: { name: DEMO CONTAINER TERMINAL, manager: 1ACYD, office: 1A }
  1ACY2: { name: SAMPLE WHARF, manager: 1ACY2, office: 1A }
  2ACYD: { name: YOKOHAMA DEMO TERMINAL, manager: 2ACYD, office: 2A }
  1AWHS: { name: DEMO BONDED WAREHOUSE, manager: 1AWHS, proxies: [1ABRK], office: 1A }
  2AWHS: { name: YOKOHAMA DEMO WAREHOUSE, manager: 2AWHS, office: 2A }
  1AAIR: { name: DEMO AIRWAYS SHED, manager: 1AAIR, office: 1A }
  1AAWH: { name: DEMO AIR CARGO TERMINAL, manager: 1AAWH, office: 1A, airTransportNotices: true, site: DEMO CARGO CITY }
  1AAW2: { name: DEMO AIR CARGO ANNEX, manager: 1AAW2, office: 1A, site: DEMO CARGO CITY }
  2AAWH: { name: SAMPLE AIR CARGO CITY, manager: 2AAWH, office: 2A, airTransportNotices: true }
  # Without a manager, an area does not take part in NACCS.
  1AOUT: { name: SAMPLE SHED, office: 1A }
  # So does a place for which TYC or TZC can ask a storage permit.
  1ATMP: { name: SAMPLE FACTORY YARD, office: 1A, needsPermit: true }

vessels:
  DEMO1: { name: DEMO MARU, nationality: JP, operator: DEMO }
  DEMO2: { name: DEMO FEEDER, nationality: PA, operator: DEMO }

blanketApprovals:
  BLANKET0001: { holder: 1ACAR, origin: 1ACYD, destination: 1AWHS, until: 2099-12-31 }
  BLANKET0002: { holder: 1ACYD, origin: 1ACYD, destination: 1AWHS, until: 2099-12-31 }
  BLANKET0003: { holder: 1ABRK, origin: 1ACYD, destination: 1AWHS, until: 2099-12-31 }
  BLANKET0004: { holder: 1ACON, origin: 1AAWH, destination: 2AAWH, until: 2099-12-31, days: 3 }

# The days allowed for an air transport from one office's area to another's. Seven, unless listed.
transportPeriods:
  - { from: 1A, to: 1A, days: 2 }

# Transport declarations that wait for customs (CET). All others are approved at once.
examinations:
  - { goods: "*FIREWORKS*" }

# Duty in per cent, by the first digits of an item code. The entry without a code is the default. All rates are invented.
tariff:
  - { rate: 3 }
  - { itemCode: "6205", rate: 14 }
  - { itemCode: "0901", rate: 14 }

# Yen for one unit, or for 100. For a rate that changes weekly, add entries with `from: 2026-04-05`.
exchangeRates:
  - { currency: USD, yen: 150 }
  - { currency: EUR, yen: 165 }
  - { currency: GBP, yen: 195 }
  - { currency: CNY, yen: 21 }
  - { currency: KRW, yen: 11, per: 100 }

# Online marketplaces that SKA may name.
platforms:
  DEMOMALL: { from: 2020-01-01, until: 2099-12-31 }
  CLOSEDMALL: { from: 2020-01-01, until: 2020-12-31 }

# Additions to the code tables, for example:
# codes:
#   ports:
#     FIHEL: HELSINKI

stubs:
  - { procedure: MSB, result: "00000" }
