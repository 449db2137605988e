code: CCX
name: 貨物状況登録
title: Add or correct an accident notice
area: carry-in
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: The keeper of cargo reports an accident that was found after carry-in, or corrects an earlier notice. ICG's section DMG lists them.
  ja: 貨物を蔵置している利用者が、搬入後に見つかった事故を登録するか、登録済みの事故通知を訂正します。事故通知はICGの指定情報DMGで照会できます。
choices:
  - en: Only its purpose is public. The items and checks are ours, and the effects are those of an accident at carry-in.
    ja: 公開されているのは業務の目的だけです。項目とチェックは本プロジェクトで決め、処理は搬入時の事故と同じにしています。
  - en: Once customs has been told, the cargo waits for DMC, even if the flag is then corrected to M.
    ja: いったん税関に通知した貨物は、あとで識別をMに訂正してもDMCを待ちます。
senders: [warehouse, yard, broker, forwarder, nvocc, carrier, agent, shipStores]
subject: [billNumber]

items:
  - { use: billNumber, name: 貨物管理番号, required: true }
  - use: count
    key: accidentNumber
    name: 事故通知欄番号
    id: ACCN
    note:
      en: Blank adds a notice. To correct one, send its position in ICG's section DMG, counted from 1.
      ja: 空欄なら事故通知を追加します。訂正するときは、ICGの指定情報DMGで何番目にあるかを1から数えて入力します。
  - { include: accidentReport, set: { accidentFlag: { when: {} } } }
  - remarks

notice: [billNumber, { use: count, key: accidentNumber, name: 事故通知欄番号 }]

rules:
  keptByAnother: { code: U9001 }
  billUnknown: { code: E9001 }
  notInStorage:
    code: E9002
    text:
      en: The cargo is in no bonded area. Report the accident with its carry-in.
      ja: この貨物は保税地域に蔵置されていません。事故は搬入確認のときに入力してください。
  manualHandling: { code: E9003 }
  correctionPending: { code: E9005 }
  accidentUnknown:
    code: E9004
    item: accidentNumber
    text:
      en: The cargo has no accident notice at this position. Look it up in ICG's section DMG, or leave it blank to add one.
      ja: この欄番号の事故通知はありません。ICGの指定情報DMGで確認するか、空欄にして追加してください。

outputs:
  accident: {}
  startCancelled: {}
