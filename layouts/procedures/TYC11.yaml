code: TYC11
name: 他所蔵置許可申請呼出し
title: Recall an application for a storage permit
area: storage
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Fills in a TYC for a B/L, or to correct or cancel an application, or fills in a TYE to extend a permit.
  ja: B/Lの新規申請や、申請の訂正・取消しのためのTYCの入力内容、または期間延長のためのTYEの入力内容を呼び出します。
choices:
  - en: The item IDs, the functions E and R, and the result codes below 9001 are published. What the functions mean, the function C and the outputs are the project's.
    ja: 項目ID、処理区分のEとR、9001未満の処理結果コードは公開されているものです。処理区分の意味、処理区分C、出力は本プロジェクト独自のものです。
  - en: An application number with no function is recalled for correction.
    ja: 処理区分なしで申請番号を入力すると、訂正用に呼び出します。
senders: [warehouse, yard, broker, forwarder, nvocc, carrier, agent]
subject: [permitNumber, billNumber]

items:
  - key: processType
    name: 処理区分
    id: MDC
    attr: an
    width: 1
    values:
      R: { en: correct, ja: 訂正 }
      E: { en: extend the period, ja: 期間延長 }
      C: { en: cancel, ja: 取消し }
    codes: { value: S0001 }
  - {
      use: storagePermitNumber,
      key: permitNumber,
      required: true,
      when: { processType: [E, R] },
      codes: { missing: S0002 },
    }
  - { use: billNumber, name: 貨物管理番号, id: CGO, blankWhen: { processType: [E, R] }, codes: { forbidden: S0003 } }

notice: [{ use: storagePermitNumber, key: permitNumber }]

codes: { surplus: E0001 }

rules:
  otherStorageApplicant: { code: U9001 }
  correctedTooOften: { code: S0004, source: published, clause: result-code list }
  noKey:
    code: R0001
    item: billNumber
    source: published
    clause: result-code list
    text:
      en: Neither number is given. Send the application's or the cargo's.
      ja: どちらの番号も入力されていません。申請番号か貨物管理番号を入力してください。
  bothKeys:
    code: R0002
    item: permitNumber
    source: published
    clause: result-code list
    text:
      en: Both numbers are given. Send only one.
      ja: 両方の番号が入力されています。どちらか一方にしてください。
  functionWithCargo:
    code: R0003
    item: processType
    source: published
    clause: result-code list
    text:
      en: Cargo is recalled only for a new application. Leave the function blank.
      ja: 貨物を呼び出せるのは新規申請の場合だけです。処理区分を空欄にしてください。
  billUnknown: { code: E9001 }
  storageApplicationUnknown: { code: E9002 }
  storageGranted: { code: E9003 }
  noStoragePeriod: { code: E9005 }
  sendAgain:
    code: W9001
    text:
      en: Nothing is registered or changed yet. Complete the recalled items and send them as TYC or TYE.
      ja: まだ登録も変更もされていません。呼び出した内容を完成させ、TYCまたはTYEで送信してください。

outputs:
  recalled:
    layout: SZZ453
    to: { en: Sender, ja: 入力者 }
    when: { en: The function is not E, ja: 処理区分がE以外のとき }
  recalledPermit:
    layout: SZZ454
    to: { en: Sender, ja: 入力者 }
    when: { en: The function is E, ja: 処理区分がEのとき }
