code: CYH
name: CY搬入票情報登録
title: Make a gate slip
area: export
fidelity: described
source: project
senders: [warehouse, yard, forwarder, broker, nvocc, shipper]
subject: [containerNumber]
summary:
  en: Announces a container to the yards of its booking. If both the tare and the cargo's weight are entered, it warns when the gross weight is not their sum, converted to its unit.
  ja: ブッキングのCYにコンテナの搬入を予告します。コンテナ自重と貨物重量の両方を入力した場合は、合計を総重量の単位に換算し、一致しなければ注意喚起します。
choices:
  - en: The sum is rounded to the three decimals of the gross weight.
    ja: 合計は、総重量と同じ小数第3位までに丸めて比較します。
  - en: The container need not have been vanned in the system. Its number gets the ISO 6346 check, as in VAH.
    ja: システムでバンニングされていないコンテナも登録できます。コンテナ番号はVAHと同じくISO 6346のチェックを行います。
  - en: A cancellation goes to those who got the slip, even if the booking has changed since. It cancels a slip of VAH too, but not the vanning.
    ja: 取消しは、その後ブッキングが変更されていても、CY搬入票を受け取った利用者に通知します。VAHのCY搬入票も取り消せますが、バンニングは取り消しません。

items:
  - use: processType
    values:
      9: { en: register, ja: 登録 }
      1: { en: cancel, ja: 取消し }
  - { use: containerNumber, required: true }
  - { include: vannedContainer, omit: [containerNumber], when: { processType: [9] } }
  - include: bookingKey
  - { include: containerWeights, when: { processType: [9] } }
  - include: cargoWeight

notice:
  - processType
  - containerNumber

rules:
  bookingUnknown: { code: E9001 }
  bookingCancelled: { code: E9002 }
  gateSlipExists: { code: E9003 }
  gateSlipUnknown:
    code: E9004
    item: containerNumber
    text:
      en: The sender has no gate slip for this container and booking. Check both.
      ja: このコンテナとブッキングについて、入力者のCY搬入票がありません。両方を確認してください。
  checkDigit: { code: W9001, item: containerNumber }
  weightsDisagree: { code: W9002 }

outputs:
  gateSlip: { when: { en: Always, ja: 常に } }
