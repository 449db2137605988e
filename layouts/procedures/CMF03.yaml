code: CMF03
name: 積荷目録情報訂正（次船卸港の追加）
title: Name the next port of landed cargo
area: manifest
fidelity: supporting
source: project
summary: Puts a temporarily landed B/L, with its containers, on the manifest of its next port, or corrects or removes it there.
choices:
  - It is possible from DMF at the port of landing until discharge at the next. With operator 99999 it needs CLR first.
  - The cargo keeps its description. It becomes the next port's when it is discharged there, or at once with operator 99999.
  - With operator 99999 it can be corrected or deleted until the cargo is declared, carried in or loaded again.
  - Cargo that has been unpacked since its landing goes on as conventional cargo.
  - A preliminary declaration is reviewed for the next port as in MFR 5(4).
  - A container goes to one yard, and is landed temporarily again only if all its B/Ls are.
senders: [carrier, agent]
subject: [billNumber]

items:
  - include: nextPortEntry

notice: [billNumber]

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  houseCarrier: { code: S9101 }
  portNotInJapan: { code: S9102 }
  operatorNotYard: { code: S9103 }
  transitWithoutDestination: { code: R9103 }
  transitWithoutLanding: { code: R9105 }
  billUnknown: { code: E9001 }
  entryBillUnlisted: { code: E9002 }
  correctionPending: { code: E9003 }
  manualHandling: { code: E9004 }
  onHold: { code: E9005 }
  entryNotLanded: { code: E9006 }
  entryLandingUnsubmitted: { code: E9007 }
  nextPortNamed: { code: E9008, item: billNumber, text: The B/L has a next port already. Correct or delete that entry. }
  nextPortReached:
    {
      code: E9009,
      item: billNumber,
      text: "The cargo has been discharged or declared at the next port. Correct its description with CMF02 or, once it is declared, ask customs.",
    }
  notReloaded:
    { code: E9010, item: operator, text: With operator 99999 the cargo must have been loaded again. Wait for CLR. }
  vesselUnknown: { code: E9011 }
  blanketUnknown: { code: E9012 }
  blanketOfAnother: { code: E9013 }
  blanketExpired: { code: E9014 }
  blanketFromElsewhere: { code: E9015 }
  tooManyCarriers: { code: E9016 }
  tooManyOperators: { code: E9017 }
  tooManyEntries: { code: E9018 }
  nextPortDischarged:
    { code: E9019, item: operator, text: The yard has finished discharging that call with PKI. Name a later one. }
  containerForOtherYard:
    {
      code: E9020,
      item: operator,
      text: Another B/L has sent one of its containers to another yard of that call. Name the same.,
    }
  entryEnded: { code: E9021 }

outputs:
  arrivalDeclaration: {}
  landings:
    layout: SZZ104
    to: The sender and the carrier, the yard, and customs at the port
    when: The B/L is to be landed temporarily again, and the next port's manifest is submitted
