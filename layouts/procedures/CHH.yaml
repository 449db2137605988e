code: CHH
name: 貨物情報切替確認登録
title: Confirm a switch from sea to air
area: air
system: air
fidelity: supporting
source: project
summary:
  en: The bonded area that holds the sea cargo confirms its switch to air, which ends the sea record.
  ja: 海上貨物を蔵置している保税地域が航空貨物への切替えを確認し、海上の貨物情報を終了します。
choices:
  - en: Only what OLT and OLT01 see is built, with items of our own and no output but the notice.
    ja: OLTとOLT01から見える部分だけを実装しています。項目は本プロジェクト独自のもので、出力は処理結果通知だけです。
  - en: The LDR number is of the series of carry-in slips. BIL01 takes it, and BIL and BIN01 need none.
    ja: LDR番号は搬入伝票番号と同じ連番です。BIL01で入力でき、BILとBIN01では要りません。
  - en: It stands for the carry-out, so a hold or a transport that is still under examination stops it.
    ja: 搬出を兼ねるため、差止め中の貨物や、保税運送が審査中の貨物には行えません。
  - en: The cargo counts as unpacked, so a container that held nothing else ends.
    ja: 貨物はデバンニング済みとして扱い、ほかに貨物のないコンテナの情報は終了します。
senders: [warehouse, yard]
subject: [awbNumber]

items:
  - { use: awbNumber, required: true }

notice: [awbNumber, { use: airSlipNumber, key: slipNumber, name: LDR番号 }]

rules:
  noBondedArea: { code: U9001 }
  noSwitchWaiting:
    code: E9001
    item: awbNumber
    text:
      en: No sea cargo in the sender's bonded area waits to be switched to this AWB. Check its number, or send CHG.
      ja: 入力者の保税地域には、このAWBへの切替えを待つ海上貨物がありません。番号を確認するか、CHGを送信してください。
  onHold: { code: E9002, item: awbNumber }
  accident: { code: E9003, item: awbNumber }
  correctionPending: { code: E9004, item: awbNumber }
  manualHandling: { code: E9005, item: awbNumber }
  cargoRemoved: { code: E9006, item: awbNumber }
  transportUnapproved:
    code: E9007
    item: awbNumber
    text:
      en: The transport of the AWB is under examination. Wait for CET, or have it cancelled with SOT.
      ja: このAWBの保税運送は審査中です。CETを待つか、SOTで取り消してもらってください。
