code: ECR
name: 輸出貨物情報登録
title: Register export cargo
area: export
fidelity: supporting
source: project
senders: [warehouse, yard, forwarder, broker, nvocc, shipper]
subject: [exportNumber]
summary:
  en: Registers, corrects or deletes export cargo, or foreign cargo for re-shipment that has no record, and issues its export control number.
  ja: 輸出貨物、または貨物情報のない積戻し貨物を登録、訂正、削除します。登録すると輸出管理番号を払い出します。
choices:
  - en: A sender may choose the number instead. Under a shipping instruction it is the N-S/I number and two digits, and the instruction fills in the blank items.
    ja: 輸出管理番号は入力者が指定することもできます。N-S/I番号を入力した場合はその番号に2桁の枝番を付け、空欄の項目を船積指図書情報から補完します。
  - en: Only the registrant corrects or deletes, and only before carry-in. A correction replaces every item.
    ja: 訂正と削除は、登録者が搬入前に限って行えます。訂正ではすべての項目を置き換えます。
  - en: Cargo that is neither carried in, vanned nor declared lapses 14 days after its planned carry-in. Without that date it stays.
    ja: 搬入もバンニングも申告もされていない貨物情報は、搬入予定年月日の14日後を過ぎると削除します。予定日がなければ削除しません。

addedLater:
  [
    processType,
    instructionNumber,
    reshipment,
    exporterCode,
    exporterName,
    declarant,
    carrier,
    bookingNumber,
    vessel,
    voyage,
    loadingPort,
    dischargePort,
    departureDate,
    plannedCarryInDate,
    plannedAreas,
    remarks,
  ]
items:
  - { use: exportNumber, required: true, when: { processType: [5, 1] } }
  - { include: goodsDescription, when: { processType: ["", 9, 5], instructionNumber: blank } }
  - use: processType
    required: false
    values:
      9: { en: register, ja: 登録 }
      5: { en: correct, ja: 訂正 }
      1: { en: delete, ja: 削除 }
    note: { en: Blank registers., ja: 空欄の場合は登録です。 }
  - instructionNumber
  - { use: reshipmentFlag, key: reshipment }
  - include: exportParties
  - include: plannedVoyage
  - include: carryInPlan
  - remarks

notice:
  - exportNumber

rules:
  otherLotRegistrant: { code: U9001 }
  notInstructed: { code: U9002 }
  loadingPortAbroad: { code: S9101 }
  billRegistered:
    code: E9001
    item: exportNumber
    text:
      en: The number has a cargo record already. Leave it blank to have one issued, or send the process type 5 to correct.
      ja: この番号の貨物情報は登録済みです。空欄にして払出しを受けるか、訂正する場合は処理区分コードに5を入力してください。
  exportCargoUnknown: { code: E9002, item: exportNumber }
  lotCarriedIn: { code: E9003 }
  lotDeclared: { code: E9004 }
  onHold: { code: E9005, item: exportNumber }
  instructionUnknown: { code: E9006 }
  instructionFull:
    code: E9007
    item: instructionNumber
    text:
      en: The shipping instruction has 99 lots. Register another instruction with SIR.
      ja: この船積指図書情報には貨物が99件登録されています。SIRで別の船積指図書情報を登録してください。
  instructionFixed:
    code: E9008
    item: instructionNumber
    text:
      en: A correction cannot change the shipping instruction. Delete the cargo, and register it again.
      ja: N-S/I番号は訂正できません。貨物情報を削除してから登録し直してください。
  registeredByRcr:
    code: E9009
    item: exportNumber
    text:
      {
        en: RCR registered this cargo. Change it with RCR.,
        ja: この貨物はRCRで登録されています。RCRで訂正または削除してください。,
      }

outputs:
  expectedLot: {}
