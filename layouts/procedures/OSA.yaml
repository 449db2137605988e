code: OSA
name: 時間外執務要請届
title: Request out-of-hours work
area: discharge
system: common
fidelity: supporting
source: published
summary:
  en: Asks a customs office to do one kind of work for the sender during its coming or current closure.
  ja: 次の閉庁時間、または現在の閉庁時間に、入力者のために1種類の事務を行うよう税関官署に届け出ます。
choices:
  - en: The first five items, their result codes, and when each type may be sent are published. The end time and the
      widths are the project's.
    ja: 先頭の5項目、その処理結果コード、各届出種別を送信できる時間帯は公開されています。終了時刻と桁数は本プロジェクトで決めたものです。
  - en: Which work each letter covers is the project's. Container lists and bonded transport are bonded work (B).
    ja: 各種別がどの事務に当たるかは、本プロジェクトで決めたものです。卸コンテナリストと保税運送は保税（B）です。
  - en: A blank start is the office's next closing, or the present if it is closed. The request no longer covers the
      minute of its end.
    ja: 開始が空欄なら次の閉庁時刻から、閉庁中なら現在からとします。終了時刻ちょうどは届出時間帯に含みません。
  - en: An office takes clearance and unaccompanied baggage if the registry gives it a bonded area, surveillance if it
      has a port, and bonded work if it has either.
    ja: 官署は、レジストリに保税地域があれば通関と別送品を、港があれば監視を、どちらかがあれば保税を扱います。
  - en: S0010 is published as concerning the end date. We give it for a blank or a bad one.
    ja: S0010は、終了年月日に関するコードとして公開されています。ここでは未入力と日付の誤りに対して返します。
  - en: An office that closes at night is also closed at weekends, on holidays, and from 29 December to 3 January.
    ja: 夜間に閉庁する官署は、土曜日、日曜日、祝日、および12月29日から1月3日も閉庁します。
  - en: A request cannot be extended (OSE) or shown (IOS). Make another, which may overlap it.
    ja: 届出の延長（OSE）と照会（IOS）はできません。時間帯が重なってもよいので、新たに届け出てください。
senders: [broker, carrier, agent, nvocc, yard, warehouse, forwarder, shipper, shipStores, airline, consolidator]
subject: [customsOffice]

items:
  - key: requestType
    name: 届出種別コード
    id: SYC
    attr: an
    width: 1
    required: true
    values:
      A: { en: clearance, ja: 通関 }
      B: { en: bonded work, ja: 保税 }
      C: { en: surveillance, ja: 監視 }
      D: { en: unaccompanied baggage, ja: 別送品 }
      E: { en: "clearance, sent at any time", ja: 通関（いつでも届出可） }
      F: { en: "unaccompanied baggage, sent at any time", ja: 別送品（いつでも届出可） }
    codes: { missing: S0001, value: S0002 }
  - { use: customsOffice, name: 届出先税関官署コード, id: ZKN, required: true, codes: { missing: S0003, table: S0004 } }
  - use: date
    key: startDate
    name: 開庁開始年月日
    id: RSY
    required: true
    when: { startTime: filled }
    codes: { number: S0008, format: S0008 }
  - use: time
    key: startTime
    name: 開庁開始時刻
    id: RSH
    required: true
    when: { startDate: filled }
    codes: { number: S0009, format: S0009 }
  - {
      use: date,
      key: endDate,
      name: 開庁終了年月日,
      id: REY,
      required: true,
      codes: { missing: S0010, number: S0010, format: S0010 },
    }
  - { use: time, key: endTime, name: 開庁終了時刻, id: ENDT, required: true }

notice:
  - { use: overtimeRequestNumber, key: requestNumber }
  - { use: date, key: startDate, name: 開庁開始年月日 }
  - { use: time, key: startTime, name: 開庁開始時刻 }

rules:
  noDeclarationWork:
    code: S0005
    item: customsOffice
    source: published
    clause: result-code list
    text:
      en: The office takes no declarations, as it has no bonded area. Ask the office over the cargo.
      ja: この官署には保税地域がないため、申告を扱いません。貨物を管轄する官署に届け出てください。
  noBondedWork:
    code: S0006
    item: customsOffice
    source: published
    clause: result-code list
    text:
      en: The office takes no bonded work, as it has no bonded area or port. Ask the office over the cargo.
      ja: この官署には保税地域も港もないため、保税の事務を扱いません。貨物を管轄する官署に届け出てください。
  noSurveillanceWork:
    code: S0007
    item: customsOffice
    source: published
    clause: result-code list
    text:
      en: The office takes no surveillance work, as it has no port. Ask the office over the port.
      ja: この官署には港がないため、監視の事務を扱いません。港を管轄する官署に届け出てください。
  officeClosed:
    code: E9001
    item: requestType
    text:
      en: Types A to D can be sent only while the office is open. Send E or F, or wait until it opens, or set the clock, as with `--clock 2026-04-01T10:00`.
      ja: 届出種別A〜Dは開庁時間内にしか送信できません。EまたはFにするか、開庁を待つか、`--clock 2026-04-01T10:00` のように時計を設定してください。
  officeStaysOpen:
    code: E9002
    item: customsOffice
    text:
      en: The office does not close tonight. No request is needed.
      ja: この官署は今夜は閉庁しません。届出は不要です。
  startOutsideClosure:
    code: E9003
    item: startDate
    text:
      en: The start is not within the office's current or next closure. Correct it, or leave it blank.
      ja: 開始日時が、現在または次の閉庁時間に入っていません。訂正するか、空欄にしてください。
  endsTooEarly:
    code: E9004
    item: endDate
    text:
      en: The period ends before it starts or has ended. Send a later end.
      ja: 終了日時が開始より前か、すでに過ぎています。より後の終了日時を入力してください。
  endsAfterOpening:
    code: E9005
    item: endDate
    text:
      en: The period runs past the office's next opening. End it there.
      ja: 終了日時が次の開庁時刻を過ぎています。開庁時刻までにしてください。

outputs:
  overtimeRequest:
    when: { en: Always, ja: 常に出力 }
