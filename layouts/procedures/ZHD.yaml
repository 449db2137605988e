code: ZHD
name: 貨物差止め登録
title: Place or lift a hold
area: customs
fidelity: supporting
source: project
summary:
  en: Customs puts a B/L or a container on hold, or lifts the hold.
  ja: 税関が、B/Lまたはコンテナを差し止めるか、差止めを解除します。
choices:
  - en: The code is ours, since that of the real procedure is not public.
    ja: 本来の業務コードは公開されていないため、本プロジェクト独自のコードです。
  - en: A container's hold and those of the B/Ls in it are independent.
    ja: コンテナの差止めと、その中のB/Lの差止めは独立しています。
  - en: Nobody is told. A hold shows when it refuses a procedure.
    ja: 通知は出力しません。差止めは、業務がエラーになったときに分かります。
senders: [customs]
subject: [billNumber, containerNumber]

items:
  - { use: placeOrLift, key: processType }
  - include: billOrContainer

notice: [processType, billNumber, containerNumber]

rules:
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: processType }
  notPlaced: { code: E9003, item: processType }
  containerUnknown: { code: E9004, item: containerNumber }
