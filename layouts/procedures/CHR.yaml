code: CHR
name: 出港前報告訂正（ハウスB/L）
title: Add, correct or delete a house B/L's filing
area: advance-filing
fidelity: described
source: observed
summary:
  en: Adds a house as AHR does, even after completion, corrects one by sending it whole, or deletes one.
  ja: ハウスB/Lの追加、訂正、削除を行います。追加はAHRと同じで、報告完了後もできます。訂正では全項目を送信します。
choices:
  - en: The input is AHR's. An addition cannot name a house that is filed, since only AHR files one afresh for another
      sailing.
    ja: 入力項目はAHRと同じです。別の船舶情報での再報告はAHRで行うため、報告済みのハウスB/Lは追加できません。
  - en: A correction keeps the filing time, and cannot change the master, the vessel, voyage, carrier or loading port.
    ja: 訂正では報告日時は変わらず、マスターB/L、船舶、航海番号、船会社、船積港は変更できません。
  - en: A deletion may mark the remaining houses complete. Deleting the last house clears the completion.
    ja: 削除と同時に、残りのハウスB/Lを報告完了にできます。最後のハウスB/Lを削除すると、報告完了は取り消されます。
  - en: An addition needs no advance notice. A notice outlasts the deletion of its B/L.
    ja: 追加に事前通知は要りません。事前通知はB/Lを削除しても残ります。
senders: [nvocc]
subject: [houseBillNumber]

items:
  - include: houseFiling
    set:
      processType:
        values:
          2: { en: add, ja: 追加 }
          5: { en: correct, ja: 訂正 }
          1: { en: delete, ja: 削除 }

notice: [masterBillNumber, houseBillNumber, mismatch]

rules:
  providerMissing: { code: S9101 }
  providerUnknown: { code: S9102 }
  providerNotTheUsers: { code: S9103 }
  providerPasswordWrong: { code: S9104 }
  providerNotAllowed: { code: S9105 }
  vesselCodeReserved: { code: S9106, clause: item table }
  houseCarrier: { code: S9107 }
  vesselUndescribed: { code: R9101, clause: item table }
  portUnnamed: { code: R9102, clause: item table }
  transitWithoutDestination: { code: R9103 }
  yenWithDecimals: { code: R9104 }
  housePrefixWrong: { code: R9105, clause: paper IV-6-8 }
  houseIsItsMaster: { code: R9106 }
  deletionWithoutHouse:
    code: R9107
    item: houseBillNumber
    text:
      en: A deletion needs the house B/L number. Send it, or use process type 2 or 5 to mark the houses complete.
      ja: 削除にはハウスB/L番号が必要です。番号を入力してください。報告完了だけを登録する場合は、処理区分2または5を使ってください。
  alreadyFiled: { code: E9001, item: houseBillNumber }
  masterIsHouse: { code: E9002 }
  tooManyHouses: { code: E9003 }
  noHouses: { code: E9004 }
  notTheFiler: { code: U9001 }
  alreadyComplete: { code: E0006, source: observed, clause: result-code list }
  notFiled:
    code: E9005
    item: houseBillNumber
    text:
      en: The house B/L is not filed below this master. Check both numbers.
      ja: このハウスB/Lは、このマスターB/Lの下には報告されていません。両方の番号を確認してください。
  sailingDiffers: { code: E9006 }
  noticeRequired: { code: E9007, item: houseBillNumber, clause: customs guidance }

outputs:
  filingReport: {}
  discrepancies: {}
  customsDiscrepancies: {}
  houseStatus: {}
  housesCompleted: {}
  masterStatus:
    when:
      en: As for AHR; and to the sender alone for a change after completion
      ja: AHRと同じ。報告完了後の変更では入力者だけに出力します
  advanceNotice: {}
  relatedHouseNotices: {}
  noticeLifted:
    layout: SAS112
    deferred: true
    to: { en: The master's parties, ja: マスターB/Lの関係者 }
    when:
      en: Its last house under DNU is deleted
      ja: DNUの付いた最後のハウスB/Lを削除したとき
