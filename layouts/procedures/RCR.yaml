code: RCR
name: 積戻貨物情報登録
title: Register import cargo for re-shipment
area: export
fidelity: supporting
source: project
since: 0.2.0
senders: [broker, forwarder, warehouse, yard, nvocc]
subject: [billNumber, exportNumber]
summary:
  en: Does what ECR does for stored cargo that has an import record, and issues an export control number for its re-shipment.
  ja: 輸入の貨物情報がある蔵置中の貨物を積戻し貨物として登録、訂正、削除します。登録すると輸出管理番号を払い出します。
choices:
  - en: The goods and quantities are the import record's. To re-ship a part, split the B/L first.
    ja: 品名と数量は輸入の貨物情報から引き継ぎます。一部だけを積み戻す場合は、先に仕分けしてください。
  - en: The cargo stays under its B/L number until BIC carries the new lot in where it lies. That ends the import record.
    ja: 蔵置場がBICで搬入を確認するまでは、貨物は元のB/L番号のままです。BICで輸入の貨物情報は終了します。

items:
  - use: processType
    values:
      9: { en: register, ja: 登録 }
      5: { en: correct, ja: 訂正 }
      1: { en: delete, ja: 削除 }
  - { use: billNumber, required: true, when: { processType: [9] } }
  - { use: exportNumber, required: true, when: { processType: [5, 1] }, blankWhen: { processType: [9] } }
  - include: exportParties
  - include: plannedVoyage
  - include: carryInPlan
  - remarks

notice: [exportNumber, billNumber]

rules:
  otherLotRegistrant: { code: U9001 }
  loadingPortAbroad: { code: S9101 }
  billUnknown: { code: E9001 }
  notImportCargo: { code: E9002, item: billNumber }
  notInStorage:
    code: E9003
    text:
      en: The cargo is in no bonded area. Send this once it has been carried in.
      ja: この貨物は保税地域に蔵置されていません。搬入後に送信してください。
  masterOfHouses:
    code: E9004
    item: billNumber
    text:
      en: The B/L is a master of houses. Sort it with CTS, and send a house's number.
      ja: このB/Lは混載親です。CTSで混載仕分を確認してから、ハウスB/L番号を入力してください。
  reshipmentRegistered:
    code: E9005
    item: billNumber
    text:
      en: The cargo is registered for re-shipment already. Correct that with the process type 5.
      ja: この貨物は積戻し貨物として登録済みです。訂正する場合は処理区分コードに5を入力してください。
  onHold: { code: E9006 }
  accident: { code: E9007 }
  correctionPending: { code: E9008 }
  manualHandling: { code: E9009 }
  outOfBond: { code: E9011 }
  underImportDeclaration:
    code: E9012
    item: billNumber
    text:
      en: The cargo has been declared for import. Ask customs to withdraw the declaration.
      ja: この貨物は輸入申告されています。申告の撤回について税関に相談してください。
  exportCargoUnknown: { code: E9013, item: exportNumber }
  lotCarriedIn: { code: E9014 }
  lotDeclared: { code: E9015 }
  notRegisteredByRcr:
    code: E9016
    item: exportNumber
    text:
      {
        en: ECR registered this cargo. Change it with ECR.,
        ja: この貨物はECRで登録されています。ECRで訂正または削除してください。,
      }
  importCargoFixed:
    code: E9017
    item: billNumber
    text:
      en: A correction cannot change the B/L. Delete the registration, and register the other B/L.
      ja: B/L番号は訂正できません。登録を削除してから、正しいB/L番号で登録し直してください。

outputs:
  expectedLot: {}
