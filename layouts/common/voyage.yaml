# Items that name a vessel, a port call or a moment of a voyage.
items:
  processType: { name: 処理区分コード, id: KND, attr: an, width: 1, required: true }
  vessel: { name: 船舶コード, id: SEN, attr: an, width: 9, refersTo: vessel, format: identifier }
  vesselName: { name: 積載船名, id: SNM, attr: an, width: 35 }
  vesselNationality: { name: 船舶国籍コード, id: VNAT, attr: an, width: 2, table: countries }
  operatorVoyage: { name: 運航船会社航海番号, id: OVOY, attr: an, width: 10, format: identifier }
  voyage: { name: 航海番号, id: VOY, attr: an, width: 10, format: identifier }
  carrier: { name: 船会社コード, id: SCA, attr: an, width: 4, table: carriers }
  port: { name: 港コード, attr: an, width: 5, table: ports }
  placeName: { name: 地名, attr: an, width: 20 }
  loadingPort: { name: 船積港コード, id: LPR, attr: an, width: 5, table: ports }
  loadingPortName: { name: 船積港名, id: LPRN, attr: an, width: 20 }
  loadingPortSuffix:
    name: 船積港枝番
    id: LED
    attr: an
    width: 1
    pattern: "[1-9]"
    note:
      en: Send 1 to 9; 1 is the second call.
      ja: 1から9を入力します。1は2回目の寄港です。
  dischargePort: { name: 船卸港コード, id: DPR, attr: an, width: 5, refersTo: dischargePort, table: ports }
  dischargePortSuffix:
    name: 船卸港枝番
    id: EDA
    attr: an
    width: 1
    refersTo: dischargePortSuffix
    pattern: "[1-9]"
    note:
      en: Send 1 to 9; 1 is the second call.
      ja: 1から9を入力します。1は2回目の寄港です。
  arrivalDate: { name: 入港年月日, id: ARRD, attr: n, width: 8, format: date }
  operator:
    name: コンテナオペレーション会社コード
    id: OPER
    attr: an
    width: 5
    note:
      en: A container yard's user code, or 99999 for none.
      ja: CYの利用者コードです。ない場合は99999とします。
  date: { name: 年月日, attr: n, width: 8, format: date }
  time: { name: 時分, attr: n, width: 4, format: time }
  user: { name: 利用者コード, id: USER, attr: an, width: 5, table: users }
  customsOffice: { name: 税関官署コード, id: OFFC, attr: an, width: 2, table: customsOffices }
  bondedArea: { name: 保税地域コード, id: AREA, attr: an, width: 5, table: bondedAreas }
  flag:
    name: 表示
    attr: an
    width: 1
    values:
      Y: { en: yes, ja: 該当 }
  count: { name: 件数, attr: n, width: 4 }
  number:
    name: 番号
    attr: an
    width: 11
    note:
      en: A ten-digit serial and a branch digit.
      ja: 10桁の連番と1桁の枝番です。
  inquiryType: { name: 照会区分, id: KBN, attr: an, width: 1, required: true }

rules:
  otherCarrier:
    item: carrier
    text:
      en: A carrier may act only for itself. Send its own carrier code.
      ja: 船会社は自社分の業務しか行えません。自社の船会社コードを入力してください。
  noAgency:
    item: carrier
    text:
      en: The agent does not act for this carrier at this port. Add the relation under `agencies` in the registry.
      ja: この船舶代理店には、この港でのこの船会社との受委託関係がありません。レジストリの `agencies` に追加してください。
  houseCarrier:
    item: carrier
    text:
      en: This code is for house B/Ls. Send the code of the vessel's carrier.
      ja: このコードはハウスB/L用です。本船の船会社のコードを入力してください。
  vesselUnknown:
    item: vessel
    text:
      en: The vessel is unknown. Register it with VBX, or add it under `vessels` in the registry.
      ja: 未登録の船舶です。VBXで登録するか、レジストリの `vessels` に追加してください。
  portNotInJapan:
    item: dischargePort
    text:
      en: The port is not a Japanese one. Send a port code that starts with JP.
      ja: 国内の港ではありません。JPで始まる港コードを入力してください。
  vesselCodeReserved:
    item: vessel
    text:
      en: The code 9999 stands for no vessel. Send the call sign.
      ja: 9999は船舶なしを表すコードです。コールサインを入力してください。
