code: TYC
name: 他所蔵置許可申請
title: Apply for a storage permit
area: storage
fidelity: supporting
source: project
summary: Applies to keep cargo at a place that is no bonded area, or corrects or cancels the application. Customs grants the permit with CEY or PSH.
choices:
  - The place is one of the registry's `bondedAreas` that has no manager.
  - A B/L that has no record gets one, which ICG shows and BIB fills. The B/L may also be blank.
  - A permit opens the place to all its holder's cargo, until its last day if it has one.
  - It is taken at any hour. A correction keeps the number.
senders: [warehouse, yard, broker, forwarder, nvocc, carrier, agent]
subject: [bondedArea, billNumber]

items:
  - include: storageRequest

notice: [{ use: storagePermitNumber, key: permitNumber }]

rules:
  otherStorageApplicant: { code: U9001 }
  permitEndPassed: { code: S9101 }
  placeHasManager: { code: E9001 }
  storageApplicationUnknown: { code: E9002 }
  storageGranted: { code: E9003 }
  correctedTooOften: { code: E9004 }

outputs:
  application: { layout: SZZ450, to: The sender and customs over the place, when: An application is made or corrected }
