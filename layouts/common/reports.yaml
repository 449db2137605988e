# Management documents (管理資料). The design paper names them and some of their contents; the columns are ours.
blocks:
  movementRow:
    - bondedArea
    - key: direction
      name: 搬出入区分
      id: DRCT
      attr: an
      width: 1
      values: { I: { en: carry-in, ja: 搬入 }, O: { en: carry-out, ja: 搬出 } }
    - { use: date, key: movementDate, name: 搬出入年月日 }
    - { use: time, key: movementTime, name: 搬出入時刻 }
    - { use: billNumber, name: 貨物管理番号 }
    - vessel
    - packages
    - packageUnit
    - grossWeight
    - weightUnit
    - { use: outsideApproval, key: approvals, name: 保税運送承認番号, repeat: 30 }

  # A row is a B/L, or an empty container.
  statisticsRow:
    - { use: date, key: submissionDate, name: 提出年月日 }
    - vessel
    - voyage
    - carrier
    - { use: port, key: originPort, name: 仕出港コード }
    - loadingPort
    - dischargePort
    - { use: billNumber, name: 貨物管理番号 }
    - containerNumber
    - containerSize
    - goods
    - hsCode
    - key: statisticsCode
      name: 港湾統計用品目番号
      id: STCD
      attr: an
      width: 3
      note: { en: Only empty containers have one., ja: 空コンテナにだけ入ります。 }
    - packages
    - packageUnit
    - grossWeight
    - weightUnit
