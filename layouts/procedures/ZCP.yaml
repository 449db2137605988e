code: ZCP
name: 訂正保留登録・解除
title: Hold or release a correction
area: customs
fidelity: supporting
source: project
summary:
  en: Customs marks a correction of a B/L as pending, or releases it.
  ja: 税関が、B/Lの訂正を保留にするか、保留を解除します。
choices:
  - en: The code is ours, since that of the real procedure is not public.
    ja: 本来の業務コードは公開されていないため、本プロジェクト独自のコードです。
  - en: Which corrections become pending by themselves is not public, so customs may place the state and name who made the correction.
    ja: どの訂正が自動で保留になるかは公開されていないため、税関が訂正者を指定して保留を登録できるようにしています。
  - en: Releasing a cancellation by BIX removes the cargo record.
    ja: BIXによる取消しの保留を解除すると、貨物情報を削除します。
senders: [customs]
subject: [billNumber]

items:
  - { use: placeOrLift, key: processType }
  - { use: billNumber, required: true }
  - use: user
    key: corrector
    name: 訂正者コード
    blankWhen: { processType: [1] }
    note: { en: Blank is the sender., ja: 空欄の場合は入力者です。 }

notice: [processType, billNumber]

rules:
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: processType }
  notPlaced: { code: E9003, item: processType }

outputs:
  correctionReleased:
    layout: SAL024
    deferred: true
    to: { en: Who made the correction, ja: 訂正した利用者 }
    when: { en: The correction is released, ja: 訂正保留を解除したとき }
  releasedForManager:
    layout: SAL024
    to:
      en: The manager of the bonded area that holds the cargo
      ja: 貨物を蔵置している保税地域の管理者
    when:
      en: Another user's correction is released
      ja: ほかの利用者の訂正の保留を解除したとき
