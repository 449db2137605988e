code: ZMH
name: 貨物手作業移行登録
title: Transfer cargo to manual handling
area: customs
fidelity: supporting
source: project
summary:
  en: Customs takes a B/L out of the system, to be handled on paper, or takes it back.
  ja: 税関が、B/Lをシステムの対象から外して書面での処理に移すか、元に戻します。
choices:
  - en: The code is ours, since that of the real procedure is not public.
    ja: 本来の業務コードは公開されていないため、本プロジェクト独自のコードです。
  - en: The cargo record stays, so that later procedures can say why they refuse it.
    ja: 後続の業務がエラーの理由を示せるように、貨物情報は残します。
senders: [customs]
subject: [billNumber]

items:
  - { use: placeOrLift, key: processType }
  - { use: billNumber, required: true }

notice: [processType, billNumber]

rules:
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: processType }
  notPlaced: { code: E9003, item: processType }
