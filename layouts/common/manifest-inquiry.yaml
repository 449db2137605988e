# What the outputs of IMI share.
items:
  manifestBillCount:
    name: B/L件数
    attr: n
    width: 4
    note:
      en: All that the sender sees, as in item 13 of SAS085.
      ja: SAS085の項番13と同じく、入力者が照会できるものすべての件数です。
  manifestContainerCount:
    name: コンテナ本数
    attr: n
    width: 4
    note:
      en: Counted as the B/Ls of SAS085 are.
      ja: SAS085のB/L件数と同じ方法で数えます。

blocks:
  # How far a port call, a carrier or a container operator has come.
  dischargeProgress:
    - use: discharged
      values:
        P: { en: every yard has sent PKI, ja: すべてのCYがPKI済み }
    - { use: count, key: billCount, name: B/L件数 }
    - { use: count, key: containerCount, name: コンテナ本数 }
    - { use: count, key: billsAboard, name: 未船卸B/L件数 }
    - { use: count, key: containersAboard, name: 未船卸コンテナ本数 }

  containerStatus:
    - include: container
    - operator
    - loadingPort
    - temporaryLanding
    - { use: number, key: landingNumber, name: 仮陸揚届受理番号 }
    - discharged
    - listNumber

  # One B/L with its containers, or empty containers alone.
  manifestEntryStatus:
    - include: manifestHeading
    - { use: manifestBillCount, key: billCount }
    - { use: manifestContainerCount, key: containerCount }
    - billNumber
    - loadingPort
    - operator
    - include: manifestCargo
    - blanketApproval
    - include: landing
    - { use: number, key: landingNumber, name: 仮陸揚届受理番号 }
    - include: transit
    - otherLaws
    - remarks
    - reference
    - discharged
    - declarationStatus
    - noticeCode
    - unfiled
    - departureUnreported
    - { use: containerStatus, key: containers, repeat: 200 }
