code: BIN01
name: 搬入確認登録（システム対象内保税運送）
title: Carry in an air transport
area: air
system: air
fidelity: supporting
source: project
summary:
  en: Carries all the cargo of an approved air transport in at its destination.
  ja: 承認された航空貨物の保税運送について、全量を運送先に搬入します。
choices:
  - en: The item IDs and the result codes below 9001 are published. The order and the widths are the project's.
    ja: 項目IDと9001未満の処理結果コードは公開されているものです。順序と桁数は本プロジェクト独自のものです。
  - en: No carry-out need come first, and for cargo from the sea it then stands for CHH too. The times and the free period are checked as single items only, and there is no output but the notice.
    ja: 先に搬出を登録する必要はなく、海上からの貨物ではCHHも兼ねます。時刻と無料期間は単項目チェックだけを行い、出力は処理結果通知だけです。
  - en: At a place under a storage permit, the applicant carries in.
    ja: 他所蔵置場所では、許可の申請者が搬入します。
senders: [airline, warehouse, consolidator, broker, forwarder, shipStores]
subject: [transportNumber]

items:
  - { use: transportNumber, required: true, codes: { missing: S0001 } }
  - {
      use: date,
      key: startDate,
      name: 搬入開始年月日,
      id: IDT,
      required: true,
      codes: { missing: S0002, format: S0003 },
    }
  - { use: time, key: startTime, name: 搬入開始時刻, id: ITM, required: true, codes: { missing: S0004, format: S0005 } }
  - { use: date, key: endDate, name: 搬入終了年月日, id: EDT, required: true, codes: { missing: S0006, format: S0007 } }
  - { use: time, key: endTime, name: 搬入終了時刻, id: ETM, required: true, codes: { missing: S0008, format: S0009 } }
  - { key: freePeriod, name: 無料期間適用表示, id: ALC, attr: an, width: 1, codes: { characters: S0010 } }

notice: [transportNumber]

rules:
  noBondedArea: { code: U0002, source: published }
  boundElsewhere:
    code: U9001
    item: transportNumber
    text:
      en: The transport goes to another user's place. Let that user send this.
      ja: 別の利用者の場所に向かう保税運送です。その利用者から送信してください。
  transportUnknown: { code: E9001 }
  notUnderWay:
    code: E9002
    item: transportNumber
    text:
      en: The transport is still under examination, or has been cancelled or carried in. Check its number.
      ja: この保税運送は審査中か、取消し済みまたは搬入済みです。番号を確認してください。
  switchUnconfirmed: { code: E9003, item: transportNumber }
