code: CLR
name: 船積情報登録
title: Load cargo on a vessel
area: loading
fidelity: supporting
source: project
summary:
  en: Loads containers and conventional cargo, temporarily landed or for export, on a vessel, and submits the list of those containers.
  ja: 仮陸揚または輸出のコンテナと在来貨物を本船に船積し、積コンテナリストを提出します。
choices:
  - en: Each container or B/L succeeds or fails alone. The published codes are those of the list 1CL, which we take to be this step's.
    ja: コンテナとB/Lは1件ずつ処理します。公開されているコードは1CLの一覧のもので、この内部処理のものと解釈しています。
  - en: The types A and B are inferred from E0003, and C from E0006. A yard that sends B must manage the area.
    ja: 区分AとBはE0003から、区分CはE0006から推定しました。CYが区分Bを使う場合は、その保税地域の管理者である必要があります。
  - en: A B/L in containers is loaded with the last of them. A message that loads anything gets a new list number.
    ja: コンテナに入ったB/Lは、最後のコンテナと同時に船積されます。1件でも船積した電文には、新しい提出番号を払い出します。
  - en: A list that is registered first and submitted later, and office hours are left out.
    ja: リストを先に登録して後から提出する方法と、開庁時間の確認には対応していません。
  - en: Export cargo whose declaration has no permit yet is refused. Cargo that was never declared loads, unless its customs office has `needsExportPermits` in the registry.
    ja: 輸出申告が許可されていない貨物はエラーになります。未申告の貨物は、レジストリで税関官署に `needsExportPermits` を指定しない限り船積できます。
senders: [yard, carrier, agent]
subject: [vessel]

items:
  - key: loadingType
    name: 積コンテナ・船積区分
    id: LTYP
    attr: an
    width: 1
    required: true
    values:
      A: { en: from the sender's bonded area, ja: 入力者の保税地域から }
      B: { en: from the bonded area named, ja: 入力した保税地域から }
      C:
        en: from the ship's side, under the container operator 99999 or after BOC
        ja: 船側から（コンテナオペレーション会社99999の貨物、またはBOCで船側へ搬出した貨物）
  - include: loadingCall
  - voyage
  - { use: bondedArea, required: true, when: { loadingType: [B] }, blankWhen: { loadingType: [A, C] } }
  - {
      use: billNumber,
      key: billNumbers,
      repeat: 200,
      unique: true,
      note: { en: Conventional cargo only., ja: 在来貨物に限ります。 },
    }
  - { use: loadedContainer, key: containers, repeat: 1200, min: 1, when: { billNumbers: blank } }

notice:
  - loadingListNumber

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  noBondedArea: { code: U9003 }
  areaOfAnother:
    code: U9004
    item: loadingType
    text:
      en: A yard loads only from its own bonded area. Send the type A.
      ja: CYは自社の保税地域からしか船積できません。区分Aを入力してください。
  portNotInJapan: { code: S9101, item: loadingPort }
  vesselUnknown: { code: E9001 }
  containerUnknown:
    code: E0002
    source: published
    item: []
    text:
      en: The container has no record. Check its number.
      ja: このコンテナの情報がありません。コンテナ番号を確認してください。
  notInArea:
    code: E0003
    source: published
    text:
      en: It is not in the bonded area that this message loads from. Check its number, and whether it was discharged or loaded.
      ja: この電文の船積元の保税地域に蔵置されていません。番号と、船卸や船積の状況を確認してください。
  inBondedArea:
    code: E0006
    source: published
    text:
      en: It is in a bonded area, or on its way to one. Load it from there, with the type A or B.
      ja: 保税地域に蔵置中か、保税地域へ運送中です。区分AまたはBで、その保税地域から船積してください。
  recordedEmpty: { code: E0007, source: published }
  recordedFull: { code: E0008, source: published }
  sizeDiffers:
    code: E0009
    source: published
    text:
      en: The size code is not the recorded one. Correct one of them.
      ja: サイズコードが登録内容と異なります。どちらかを訂正してください。
  billUnknown: { code: E9002, item: [] }
  billInContainers:
    code: E9003
    text:
      en: The B/L is in containers. Send their numbers instead.
      ja: このB/Lはコンテナに入っています。コンテナ番号を入力してください。
  notLeavingJapan:
    code: E9004
    text:
      en: It is neither export nor temporarily landed cargo. Check its number.
      ja: 輸出貨物でも仮陸揚貨物でもありません。番号を確認してください。
  notAshore:
    code: E9005
    text:
      en: It does not lie at the ship's side at this port. Check the port, DMF or BOC, and whether it was loaded.
      ja: この港の船側にありません。港、DMFまたはBOCの状況、船積済みでないかを確認してください。
  containerOnHold: { code: E9006 }
  containerAccident: { code: E9007 }
  onHold: { code: E9008, item: [] }
  accident: { code: E9009, item: [] }
  correctionPending: { code: E9010, item: [] }
  manualHandling: { code: E9011, item: [] }
  switchedToAir: { code: E9012, item: [] }
  lotDivided:
    code: E9020
    text:
      en: Part of the export cargo has not come in, or lies elsewhere. Bring it together with BIC, or with BOC and BID, or van the rest.
      ja: 輸出貨物の一部が未搬入か、ほかの場所にあります。BIC、またはBOCとBIDで全量をそろえるか、残りをバンニングしてください。
  permitAwaited:
    code: E9030
    text:
      en: The cargo's export declaration has no permit yet. IEX shows what it waits for.
      ja: この貨物の輸出申告はまだ許可されていません。状態はIEXで確認できます。
  exportUndeclared:
    code: E9031
    text:
      en: The cargo has not been declared, and the registry's `needsExportPermits` asks for a permit. Send EDA and EDC.
      ja: この貨物は未申告で、レジストリの `needsExportPermits` により許可が必要です。EDAとEDCを行ってください。
  internalProcessing: { code: W9001 }

outputs:
  loadingList:
    layout: SZZ185
    to:
      en: Sender, and customs over the bonded area or, without one, over the port
      ja: 入力者と、保税地域（なければ港）を管轄する税関
    when: { en: A container is loaded, ja: コンテナを船積したとき }
  loadingErrors:
    layout: SZZ186
    to: { en: Sender, ja: 入力者 }
    when:
      en: A container or B/L fails its checks
      ja: コンテナまたはB/Lがエラーになったとき
