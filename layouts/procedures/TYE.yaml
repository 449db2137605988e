code: TYE
name: 他所蔵置許可期間延長申請
title: Apply to extend a storage permit
area: storage
fidelity: supporting
source: project
summary: Asks for a later last day of a storage permit. Customs grants it with CEY.
choices:
  - It is taken even after the permit has run out, and replaces a request that still waits.
senders: [warehouse, yard, broker, forwarder, nvocc, carrier, agent]
subject: [permitNumber]

items:
  - include: storageExtension

notice: [{ use: storagePermitNumber, key: permitNumber }]

rules:
  otherStorageApplicant: { code: U9001 }
  permitEndPassed: { code: S9101 }
  storageApplicationUnknown: { code: E9002 }
  noStoragePeriod: { code: E9005 }
  endNotLater: { code: E9006, item: permitEnd, text: The day is no later than the permit's last. Send a later day. }

outputs:
  application: { layout: SZZ455, to: The sender and customs over the place }
