code: CMF01
name: 積荷目録情報訂正（積荷目録提出業務前）
title: Correct a manifest before DMF
area: manifest
fidelity: supporting
source: project
summary:
  en: Corrects or deletes a B/L or empty containers on a manifest that is not submitted.
  ja: 未提出の積荷目録にあるB/Lまたは空コンテナを、訂正または削除します。
choices:
  - en: A correction sends the entry whole. The checks are those of CMF11 and MFR.
    ja: 訂正では全項目を送信します。チェックはCMF11およびMFRと同じです。
  - en: Vessel, carrier, port, suffix, operator and B/L number cannot be corrected. Delete the entry and send MFR.
    ja: 船舶、船会社、船卸港、枝番、コンテナオペレーション会社、B/L番号は訂正できません。削除してからMFRを送信します。
  - en: Deleting an empty container that has a next-port record hands it over to that port.
    ja: 次港情報のある空コンテナを削除すると、そのコンテナは次港に引き継がれます。
  - en: Deleting a B/L removes the whole of a bonded transport that waits for it.
    ja: B/Lを削除すると、そのB/Lを待っている保税運送は全体が削除されます。
senders: [carrier, agent]
subject: [billNumber]

items:
  - include: correctionBeforeSubmission

notice: [billNumber]

rules:
  houseCarrier: { code: S9101 }
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  portNotInJapan: { code: S9102 }
  operatorNotYard: { code: S9103 }
  deliveryPlaceUnknown: { code: S9104 }
  finalDestinationUnknown: { code: S9105 }
  fullWithoutBill: { code: R9102 }
  transitWithoutDestination: { code: R9103 }
  yenWithDecimals: { code: R9104 }
  transitWithoutLanding: { code: R9105 }
  billUnknown: { code: E9001 }
  entryBillUnlisted: { code: E9002 }
  correctionPending: { code: E9003 }
  manualHandling: { code: E9004 }
  onHold: { code: E9005 }
  entryContainerUnknown: { code: E9006 }
  entryContainerFull: { code: E9007 }
  entryContainerUnlisted: { code: E9008 }
  containerOnHold: { code: E9009, item: containers.containerNumber }
  entryContainersMixed: { code: E9010 }
  entryOperatorChanged: { code: E9011 }
  containerListed: { code: E9012 }
  tooManyBillsInContainer: { code: E9013 }
  containerAtOtherPort: { code: E9014 }
  containerJustExported: { code: E9015 }
  blanketUnknown: { code: E9016 }
  blanketOfAnother: { code: E9017 }
  blanketExpired: { code: E9018 }
  blanketFromElsewhere: { code: E9019 }
  tooManyEntries: { code: E9020 }
  manifestSubmitted: { code: E9021 }
  entryOfNextPort: { code: E9022 }
  containerInUse: { code: E9023 }
  checkDigit: { code: W9001 }
  deliveryPlaceReplaced: { code: W9002 }
  finalDestinationReplaced: { code: W9003 }

outputs:
  arrivalDeclaration: {}
  startCancelled:
    to: { en: The declarant of the transport, ja: 保税運送の申告者 }
    when:
      en: A bonded transport waits for a B/L that is deleted
      ja: 削除したB/Lを待っている保税運送があるとき
