code: EAC
name: 輸出許可内容変更申請
title: Apply to change an export permit
area: export-clearance
airToo: true
fidelity: described
source: project
since: 0.2.0
summary:
  en: Applies for what EAA has registered. Class 1 is approved at once, and any other by CEE.
  ja: EAAで登録した変更を申請します。区分1は直ちに、それ以外はCEEで承認されます。
choices:
  - en: The item IDs and the codes under 9000 are published. The order of the items and the meanings of their values are ours.
    ja: 項目IDと9000未満の処理結果コードは公開されているものです。項目の順序と値の意味は本プロジェクトで決めたものです。
  - en: The change is classed by the same rules as a declaration. Office hours do not count.
    ja: 審査区分は申告と同じルールで決まります。開庁時間は考慮しません。
senders: [broker, shipper]
codes: { surplus: E0001 }
subject: [declarationNumber]

items:
  - {
      use: exportDeclarationNumber,
      key: declarationNumber,
      required: true,
      codes: { characters: S0031, missing: S0034 },
    }
  - key: correctionSlip
    name: 訂正票出力識別
    id: TSY
    attr: an
    width: 1
    codes: { characters: S0032, value: S0037 }
    values:
      P: { en: "send the applicant a copy", ja: "申請者に控を出力する" }
  - key: condition
    name: 申請条件コード
    id: JKN
    attr: an
    width: 1
    values:
      Z: { en: "apply at the next carry-in", ja: "次の搬入時に申請" }
      A: { en: "the same as Z", ja: "Zと同じ" }
  - {
      key: licenceNumbers,
      name: 輸出承認証番号等,
      id: "N##",
      attr: an,
      width: 20,
      repeat: 15,
      note:
        {
          en: "If blank, those that EAA has registered are checked.",
          ja: "空欄の場合は、EAAで登録した番号を確認します。",
        },
    }

notice:
  - { use: exportDeclarationNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: S0035, source: published }
  notRegistrant: { code: U9001 }
  noSpecialist: { code: U9002 }
  noChangeRegistered: { code: E9001 }
  packagesDiffer: { code: E9002 }
  notPermitted: {}
  changeAwaitsApproval: {}
  licenceTwice:
    code: R7501
    source: published
    item: licenceNumbers
    text:
      en: The same licence is named twice. Name it once.
      ja: 同じ承認証番号が2回入力されています。1回だけ入力してください。
  otherSystem:
    code: E0041
    source: published
    item: declarationNumber
    text:
      en: "The permit is of the other system. Send the system identifier that EDA had: 1 for air, 2 for sea."
      ja: 航空と海上が一致しません。EDAと同じシステム識別（航空は1、海上は2）で送信してください。
  lotInStore:
    code: E0051
    source: published
    item: condition
    text:
      en: The cargo is in store. Leave the condition blank.
      ja: 貨物は蔵置中です。申請条件コードを空欄にしてください。

outputs:
  exportCopy:
    to:
      {
        en: "The customs office, and the applicant if it asks",
        ja: "あて先税関官署。訂正票出力識別の入力があれば申請者にも出力",
      }
    when: { en: "The change is applied for", ja: "変更が申請された場合" }
  permitChanged: {}
  permittedExport: {}
