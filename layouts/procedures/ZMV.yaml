code: ZMV
name: 同一保税地域内運送登録
title: Move a container within a bonded zone
area: storage
fidelity: supporting
source: project
summary:
  en: A yard moves a container to another area of its bonded zone, which needs no transport. This is how a B/L comes to be dispersed, for CHJ. NACCS has no such procedure.
  ja: CYがコンテナを同一保税地域内の別の場所へ移します。保税運送は要りません。CHJの分散蔵置の状態は、この業務で作ります。NACCSにはない業務です。
choices:
  - en: The areas under one customs office count as one zone. The container leaves and arrives at once, and stays packed.
    ja: 同じ税関官署が管轄する保税地域を同一とみなします。コンテナは貨物を入れたまま、搬出と同時に到着します。
  - en: A dispersed B/L is stored in no one area, so it cannot be declared until CHJ splits it or its last container follows.
    ja: 分散蔵置のB/Lはどの保税地域にも全量がないため、CHJで仕分けるか最後のコンテナを移すまで申告できません。
senders: [yard]
subject: [containerNumber]

items:
  - { use: containerNumber, required: true }
  - { use: bondedArea, name: 搬入先コード, required: true }

notice: [containerNumber, bondedArea]

rules:
  noBondedArea: { code: U9001 }
  outsideZone:
    code: E9001
    item: bondedArea
    text:
      en: This is not another participating area under the yard's customs office. Declare a transport with OLC.
      ja: この場所は、CYと同じ税関官署が管轄する別のシステム参加保税地域ではありません。OLCで保税運送を申告してください。
  containerNotHere:
    code: E9002
    item: containerNumber
    text:
      en: The container is not in the sender's yard. Check its number.
      ja: このコンテナは入力者のCYにありません。番号を確認してください。
  containerOnHold: { code: E9003, item: containerNumber }
  containerAccident: { code: E9004, item: containerNumber }
  onHold: { code: E9005, item: containerNumber }
  accident: { code: E9006, item: containerNumber }
  correctionPending: { code: E9007, item: containerNumber }
  manualHandling: { code: E9008, item: containerNumber }
  cargoUnderWay:
    code: E9009
    item: containerNumber
    text:
      en: A B/L in the container has not come in whole, or is declared for transport. Wait for it, or use CYO.
      ja: コンテナ内に、全量が搬入されていないB/Lか、保税運送を申告したB/Lがあります。搬入を待つか、CYOを使ってください。
  switchedToAir: { code: E9010, item: containerNumber }

outputs:
  dangerousCargo: {}
