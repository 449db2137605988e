code: TYC
name: 他所蔵置許可申請
title: Apply for a storage permit
area: storage
fidelity: supporting
source: project
summary: Applies to keep cargo at a place that is no bonded area. Customs grants the permit with PSH.
choices:
  - The place is one of the registry's `bondedAreas` that has no manager.
  - The B/L needs no record yet, and may be blank. A permit opens the place to all its holder's cargo, and does not expire.
  - It is taken at any hour. Corrections and their recall TYC11 are left out.
senders: [warehouse, yard, broker, forwarder, nvocc, carrier, agent]
subject: [bondedArea, billNumber]

items:
  - { use: bondedArea, name: 他所蔵置場所コード, required: true }
  - { use: billNumber, name: 貨物管理番号, id: CGO }
  - remarks

notice: [{ use: storagePermitNumber, key: permitNumber }]

rules:
  placeHasManager: { code: E9001 }

outputs:
  application: { layout: SZZ450, to: Sender; customs over the place }
