code: DMF
name: 積荷目録提出
title: Submit a manifest
area: manifest
fidelity: supporting
source: project
summary: Submits a carrier's manifest and its temporary landings to customs, and writes the arrival date over that of its cargo.
choices:
  - Each carrier on a port call submits its own manifest.
  - Without a manifest it first registers the ocean B/Ls that are filed for the call, as MFI would, all or none. With one it adds nothing.
  - It starts the declarations that are to start before arrival, except for temporarily landed cargo.
  - An agent that sends it gets the temporary-landing notice too.
senders: [carrier, agent]
subject: [vessel, dischargePort, dischargePortSuffix]

items:
  - include: manifestKey
  - { use: arrivalDate, required: true }

notice:
  - include: manifestKey

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  houseCarrier: { code: S9101 }
  manifestUnknown: { code: E9001 }
  manifestSubmitted: { code: E9002 }
  filingsUnfit:
    code: E9003
    item: vessel
    text: The carrier has no manifest, and its filings cannot make one. Each must name its container operator and pass MFR's checks, and all must be of one voyage. Complete them with CMR, or send MFI, which gives each B/L's result.

outputs:
  arrivalDeclaration: {}
  submission: { layout: SZZ103, to: "Customs at the port; each yard, for its own share" }
  landings:
    layout: SZZ104
    to: The sender and the carrier; each yard, for its own share; customs at the port
    when: A B/L or an empty container is landed temporarily
  discrepancies: { to: Sender, when: A B/L has no advance filing or no departure report }
  customsDiscrepancies: { when: A B/L has no advance filing or no departure report }
  advanceNotice: { to: Sender, when: DNU stands on a house of one of its B/Ls }
