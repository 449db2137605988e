code: CMF02
name: 積荷目録情報訂正（積荷目録提出業務後）
title: Correct a manifest after DMF
area: manifest
fidelity: supporting
source: project
summary:
  en: Adds, corrects or deletes a B/L or empty containers on a submitted manifest, and tells customs.
  ja: 提出済みの積荷目録にあるB/Lまたは空コンテナを追加、訂正、削除し、税関に通知します。
choices:
  - en: A correction sends the entry whole. The checks are those of CMF12 and MFR.
    ja: 訂正では全項目を送信します。チェックはCMF12およびMFRと同じです。
  - en: Vessel, carrier, port, suffix, operator and B/L number cannot be corrected. Delete the entry and add it again.
    ja: 船舶、船会社、船卸港、枝番、コンテナオペレーション会社、B/L番号は訂正できません。削除してから追加し直します。
  - en: The arrival date reaches the cargo only, so PKI later writes over it. A blank one stands for the manifest's.
    ja: 入港年月日は貨物情報だけに反映されるため、後のPKIで上書きされます。空欄の場合は積荷目録の日付を使います。
  - en: Once a B/L is being discharged or loaded again, or has a second port, only its description can change. After
      discharge, a change of its goods or quantities is pending until customs releases it with ZCP.
    ja: 船卸や再船積が始まったB/Lと、次港のあるB/Lでは、記載内容しか変更できません。船卸後に品名や数量を変更すると、税関がZCPで解除するまで訂正保留になります。
  - en: A container list is left as it is. Its submitter brings it into line with DCX.
    ja: 卸コンテナリストは変更しません。提出者がDCXで合わせます。
  - en: Deleting a B/L removes the whole of a bonded transport that waits for it.
    ja: B/Lを削除すると、そのB/Lを待っている保税運送は全体が削除されます。
senders: [carrier, agent]
subject: [billNumber]

items:
  - include: correctionAfterSubmission

notice: [billNumber]

rules:
  vesselUnknown: { code: S0004, source: published, clause: result-code list }
  houseCarrier: { code: S0008, source: published, clause: result-code list }
  billPrefixWrong: { code: R9101 }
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
  entryNotSubmitted: { code: E9021 }
  entryDeclared: { code: E9022 }
  billRegistered: { code: E9023 }
  billOnManifest: { code: E9024 }
  billFromOutside: { code: E9025 }
  declarationStarted: { code: E9026 }
  tooManyOperators: { code: E9027 }
  entryFixed:
    code: E9028
    item: vessel
    text:
      en: The entry is discharged, loaded again or has a second port, so only the description of a B/L can change. Send
        the rest as CMF12 recalls it. The yard corrects a container number with SAI, and CMF03 deletes a second port.
      ja: 船卸済み、再船積済み、または次港があるため、変更できるのはB/Lの記載内容だけです。その他の項目はCMF12で呼び出したとおりに送信してください。コンテナ番号はCYがSAIで訂正し、次港はCMF03で削除します。
  tooManyCarriers: { code: E9029 }
  containerInUse: { code: E9030 }
  entryEnded: { code: E9031 }
  entryCleared:
    code: E9032
    item: temporaryLanding
    text:
      en: A container list has cleared one of its containers for import. Have it deleted from the list with DCX first.
      ja: コンテナの中に、卸コンテナリストで輸入許可されたものがあります。先にDCXでリストから削除してもらってください。
  checkDigit: { code: W9001 }
  deliveryPlaceReplaced: { code: W9002 }
  finalDestinationReplaced: { code: W9003 }

outputs:
  correctionReport:
    layout: SZZ113
    to: { en: Customs at the discharge port, ja: 船卸港の税関 }
  arrivalDeclaration: {}
  startCancelled:
    to: { en: The declarant of the transport, ja: 保税運送の申告者 }
    when:
      en: A bonded transport waits for a B/L that is deleted
      ja: 削除したB/Lを待っている保税運送があるとき
  discrepancies:
    to: { en: The DMF sender and the sender, ja: DMFの入力者と本業務の入力者 }
    when:
      en: An added or corrected B/L has no advance filing or no departure report
      ja: 追加または訂正したB/Lに、出港前報告か出港日時報告がないとき
  customsDiscrepancies:
    when:
      en: An added or corrected B/L has no advance filing or no departure report
      ja: 追加または訂正したB/Lに、出港前報告か出港日時報告がないとき
  advanceNotice:
    to: { en: Sender, ja: 入力者 }
    when:
      en: DNU stands on a house of an added or corrected B/L
      ja: 追加または訂正したB/LのハウスB/LにDNUがあるとき
  landings:
    layout: SZZ104
    to:
      en: The sender and the carrier, the yard, and customs at the port
      ja: 入力者と船会社、CY、その港の税関
    when:
      en: An entry is added as temporarily landed, becomes so, or gets another reason or period for it
      ja: 仮陸揚として追加したとき、仮陸揚に訂正したとき、または仮陸揚の事由か期間を変えたとき
