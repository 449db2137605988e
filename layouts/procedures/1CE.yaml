code: "1CE"
name: 輸出申告搬入後処理
title: Go on with an export declaration at carry-in
area: export-clearance
airToo: true
fidelity: described
source: project
since: 0.2.0
summary:
  en: The centre starts it when cargo that was declared with X or Y has come in. It compares the packages and their unit, and permits if the examination has ended.
  ja: XまたはYで申告した貨物が搬入されると、センターが起動します。個数と個数単位を照合し、審査が終了していれば許可します。
choices:
  - en: The declarant gets its notice, whatever the result. Here customs may also send it, to have the state at carry-in told again.
    ja: 結果にかかわらず、申告者に処理結果通知が届きます。本シミュレーターでは、搬入時の状況を再度通知するために税関から送信することもできます。
  - en: After a difference, it starts again when BIF corrects the cargo record. EDE does its work when it is the declaration that is changed.
    ja: 不一致の場合、BIFで貨物情報を訂正すると再度起動します。申告を変更する場合は、EDEが同じ処理を行います。
senders: [centre, customs]
subject: [declarationNumber]

items:
  - { use: exportDeclarationNumber, key: declarationNumber, required: true }

notice:
  - { use: exportDeclarationNumber, key: declarationNumber }

rules:
  packagesDiffer: { code: E9001 }
  noSuchDeclaration: { code: E9002 }
  notAtCarryIn:
    code: E9003
    item: declarationNumber
    text:
      en: The declaration is not lodged, or its cargo is not in its bonded area. IEX shows which.
      ja: 申告されていないか、貨物が蔵置場に搬入されていません。IEXで確認できます。

outputs:
  carryInState:
    layout: SZZ224
    to: { en: "The declarant, and the customs office", ja: "申告者、あて先税関官署" }
    when: { en: "The packages agree", ja: "個数が一致した場合" }
  exportInspection: {}
  exportPermitNotice: {}
  permittedExport: {}
