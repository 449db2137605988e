code: AHR
name: 出港前報告（ハウスB/L）
title: File a house B/L before departure
area: advance-filing
fidelity: described
source: observed
summary:
  en: Files one house B/L below a master, which need not be filed yet.
  ja: マスターB/Lに属するハウスB/Lを1件報告します。マスターB/Lは未報告でもかまいません。
choices:
  - en: The items stand in the order of the 5th NACCS, with the 6th's widths and five IMDG pairs. The 6th's three new
      items follow the internal reference, since their real place is not public.
    ja: 項目の順序は第5次NACCSのもので、桁数とIMDGの5欄は第6次のものです。第6次で増えた3項目は、実際の位置が公開されていないため、社内整理番号の後に置いています。
  - en: A master takes at most 99 houses, as it does in SKA.
    ja: SKAと同じく、1件のマスターB/Lに付けられるハウスB/Lは99件までです。
  - en: Filing a house again for another vessel, voyage or loading port is a fresh filing.
    ja: 別の船舶、航海番号、船積港で同じハウスB/Lを報告すると、再報告として扱います。
senders: [nvocc]
subject: [houseBillNumber]

items:
  - include: houseFiling
    set:
      processType:
        values:
          9: { en: file, ja: 報告 }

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
  transitWithoutDestination: { code: R0095, source: observed, clause: result-code list }
  yenWithDecimals: { code: R9104 }
  housePrefixWrong: { code: R9105, clause: paper IV-6-8 }
  houseIsItsMaster: { code: R9106 }
  alreadyFiled: { code: E9001, item: houseBillNumber }
  masterIsHouse: { code: E9002 }
  tooManyHouses: { code: E9003 }
  noHouses: { code: E9004 }
  notTheFiler: { code: U9001 }
  alreadyComplete: { code: E0004, source: observed, clause: result-code list }
  housesAreComplete:
    code: E9005
    item: masterBillNumber
    text:
      en: The master's houses are marked complete. Add this one with CHR.
      ja: このマスターB/LのハウスB/Lは報告完了になっています。CHRで追加してください。

outputs:
  filingReport: {}
  discrepancies: {}
  customsDiscrepancies: {}
  houseStatus: {}
  housesCompleted: {}
  masterStatus: {}
  advanceNotice: {}
  relatedHouseNotices: {}
