code: BOC
name: 搬出確認登録（輸出許可済）
title: Carry permitted export cargo out
area: export
fidelity: supporting
source: project
since: 0.2.0
senders: [warehouse, yard, broker, forwarder]
subject: [exportNumber]
summary:
  en: Sends permitted cargo, outside containers, to another bonded area or to the ship's side. ICG's section TRN shows the number of the carry-out.
  ja: 輸出許可済みの貨物を、コンテナに詰めずにほかの保税地域または船側へ搬出します。搬出番号はICGの搬出入情報（TRN）で照会できます。
choices:
  - en: All that lies in the area leaves. A port's code stands for the ship's side, from where CLR loads with the type C.
    ja: その保税地域にある全量を搬出します。船側へ搬出する場合は港コードを入力し、CLRは区分Cで船積します。
  - en: It can be cancelled until the cargo is carried in or loaded.
    ja: 搬入または船積されるまでは取り消せます。

items:
  - use: processType
    values:
      9: { en: carry out, ja: 搬出 }
      1: { en: cancel, ja: 取消し }
  - { use: exportNumber, required: true }
  - bondedArea
  - { key: destination, name: 搬出先コード, id: DEST, attr: an, width: 5, required: true, when: { processType: [9] } }
  - { use: carryOutDate, required: true, when: { processType: [9] } }
  - carryOutTime

notice: [exportNumber, { use: exportCarryOutNumber, key: carryOutNumber }]

rules:
  noBondedArea: { code: U9001 }
  notKeeper: { code: U9002 }
  destinationWrong:
    code: S9101
    item: destination
    text:
      en: The destination is neither another bonded area nor a Japanese port. Correct it.
      ja: 搬出先が、ほかの保税地域でも国内の港でもありません。コードを訂正してください。
  carryOutInFuture: { code: S9102 }
  exportCargoUnknown: { code: E9001, item: exportNumber }
  lotNotLooseInArea:
    code: E9002
    item: exportNumber
    text:
      en: None of the cargo lies in this area outside containers. Check it with ICG.
      ja: この貨物は、バンニング前の状態でこの保税地域に蔵置されていません。ICGで確認してください。
  lotUnpermitted:
    code: E9003
    item: exportNumber
    text:
      en: The cargo has no export permit. Declare it with EDA and EDC, or wait for customs.
      ja: この貨物は輸出許可されていません。EDAとEDCで申告するか、許可を待ってください。
  lotNotOnTheRoad:
    code: E9004
    item: exportNumber
    text:
      en: No carry-out of this cargo from here is still on the road. Check it with ICG.
      ja: この保税地域から搬出されて運送中の貨物がありません。ICGで確認してください。
  onHold: { code: E9005, item: exportNumber }
  accident: { code: E9006, item: exportNumber }
  correctionPending: { code: E9007, item: exportNumber }
  manualHandling: { code: E9008, item: exportNumber }
  switchedToAir: { code: E9009, item: exportNumber }

outputs:
  carriedOut:
    layout: SZZ667
    to: { en: "The sender, and the manager of the destination", ja: 入力者、搬出先の管理者 }
    when: { en: Always, ja: 常に }
