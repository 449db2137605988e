code: BIC
name: 搬入確認登録（輸出未通関）
title: Carry export cargo in
area: export
fidelity: supporting
source: project
senders: [warehouse, yard, broker, forwarder]
subject: [exportNumber]
summary:
  en: Stores export cargo in a bonded area, whole or in parts. One lot may lie in several areas. Its last packages start a declaration that waits for them.
  ja: 輸出貨物の全量または一部を保税地域に搬入します。1件の貨物を複数の保税地域に蔵置できます。全量がそろうと、搬入を待っている申告が起動します。
choices:
  - en: Blank items mean the sender's own area, the present time and the rest of the lot. Quantities are in the units of the cargo record.
    ja: 空欄の項目は、入力者の保税地域、現在の日時、貨物の残り全量として扱います。数量の単位は貨物情報のものです。
  - en: More packages than the total are refused. BIF corrects a carry-in, or cancels it.
    ja: 総個数を超える搬入はできません。搬入の訂正と取消しはBIFで行います。

addedLater: [bondedArea, carryInDate, carryInTime, packages, grossWeight, volume, accidentFlag, accidentCodes]
items:
  - { use: exportNumber, required: true }
  - bondedArea
  - carryInDate
  - carryInTime
  - {
      use: packages,
      name: 搬入個数,
      pattern: '0*[1-9]\d*',
      note: { en: Send 1 or more., ja: 1以上を入力してください。 },
    }
  - { use: grossWeight, name: 搬入重量 }
  - { use: volume, name: 搬入容積 }
  - include: accidentReport

notice:
  - exportNumber

rules:
  noBondedArea: { code: U9001 }
  notKeeper: { code: U9002 }
  carryInNotInPastYear: { code: S9101 }
  exportCargoUnknown: { code: E9001, item: exportNumber }
  alreadyCarriedIn:
    code: E9002
    item: exportNumber
    text:
      en: All of the cargo has been carried in. Check its number. Permitted cargo that BOC has sent comes in with BID.
      ja: この貨物は全量が搬入済みです。番号を確認してください。BOCで搬出された輸出許可済みの貨物はBIDで搬入します。
  tooManyPackages:
    code: E9003
    item: packages
    text:
      en: More packages would be in than the cargo has. Check the count, or first correct the total with ECR or BIF.
      ja: 搬入個数の合計が総個数を超えます。個数を確認するか、先にECRまたはBIFで総個数を訂正してください。
  lotVanned:
    code: E9004
    item: exportNumber
    text:
      en: The cargo has been vanned. The yard carries its containers in with CYA.
      ja: この貨物はバンニング済みです。CYがCYAでコンテナを搬入してください。
  reshipmentInParts:
    code: E9005
    item: packages
    text:
      en: Cargo that RCR registered comes in whole. Leave the count blank.
      ja: RCRで登録された貨物は全量で搬入します。搬入個数は空欄にしてください。
  importCargoElsewhere:
    code: E9006
    item: exportNumber
    text:
      en: The import cargo that is to be re-shipped does not lie here, or is declared for transport. Send this where it lies, or once it has arrived.
      ja: 積み戻す輸入貨物がこの保税地域にないか、保税運送申告されています。蔵置されている保税地域で、または到着後に送信してください。
  onHold: { code: E9007, item: exportNumber }
  accident: { code: E9008, item: exportNumber }
  correctionPending: { code: E9009, item: exportNumber }
  manualHandling: { code: E9010, item: exportNumber }
  outOfBond: { code: E9011, item: exportNumber }
  underImportDeclaration:
    code: E9012
    item: exportNumber
    text:
      en: The cargo that is to be re-shipped has been declared for import. Have customs withdraw that, or delete the lot with RCR.
      ja: 積み戻す貨物が輸入申告されています。税関に申告を撤回してもらうか、RCRで登録を削除してください。
  areaNotPlanned:
    code: W9001
    item: bondedArea
    text:
      en: The cargo was planned for other areas. It has been carried in all the same.
      ja: この保税地域は搬入予定先に登録されていません。搬入は登録しました。
  packagesOutstanding:
    code: W9002
    item: packages
    text:
      en: Not all of the cargo is in yet. Carry the rest in with BIC, or correct its total with BIF.
      ja: 未搬入の貨物が残っています。残りをBICで搬入するか、BIFで総個数を訂正してください。

outputs:
  accident: {}
  startCancelled: {}
