code: PID
name: 到着確認登録
title: Confirm a vessel's arrival
area: discharge
fidelity: supporting
source: project
summary:
  en: Registers the arrival date on a submitted manifest, and starts the preliminary declarations that wait for the
    arrival. The cargo takes the date when it is discharged.
  ja: 提出済みの積荷目録に入港年月日を登録し、到着を待っていた予備申告を起動します。貨物には船卸のときにこの日付が入ります。
choices:
  - en: The senders and the items are ours. It may be sent again, to correct the date.
    ja: 入力者と項目は本プロジェクトで決めたものです。再送信して日付を訂正できます。
senders: [carrier, agent]
subject: [vessel, dischargePort, dischargePortSuffix]

items:
  - include: manifestKey
  - { use: arrivalDate, required: true }

notice:
  - include: manifestKey

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  manifestUnknown: { code: E9001 }
  manifestAwaitsSubmission: { code: E9002 }
