# What DNC, DNC11 and the permission (船卸許可) share.
items:
  dischargeApplicationNumber: { name: 船卸許可申請番号, attr: an, width: 11, refersTo: number }

blocks:
  # Items 3 to 6 of DNC and DNC11.
  dischargeCall:
    - { use: vessel, required: true, codes: { missing: S0001 } }
    - { use: voyage, required: true, codes: { missing: S0002 } }
    - { use: carrier, required: true, codes: { missing: S0003, table: S0004 } }
    - { use: dischargePort, required: true, codes: { missing: S0006, table: S0007 } }

  # Items 7 to 14 of DNC. The last five are the project's.
  dischargePlan:
    - { use: arrivalDate, required: true }
    - { use: time, key: arrivalTime, name: 入港時分, id: ARRT, required: true }
    - { use: date, key: startDate, name: 船卸開始年月日, id: STRD, required: true }
    - { use: time, key: startTime, name: 船卸開始時分, id: STRT }
    - { use: date, key: endDate, name: 船卸終了年月日, id: ENDD }
    - { use: time, key: endTime, name: 船卸終了時分, id: ENDT }
    - { key: dischargePlace, name: 船卸場所コード, id: DPLC, attr: an, width: 5, table: bondedAreas }
    - remarks

  # The input of DNC, which DNC11 fills in.
  dischargeApplication:
    - use: processType
      required: false
      values:
        9: { en: apply, ja: 申請 }
    - include: dischargeCall
    - include: dischargePlan
    - { use: billNumber, key: billNumbers, repeat: 100, min: 1, unique: true }

  # What the application for customs and the permission say of an application.
  dischargeApplicationHeading:
    - { use: dischargeApplicationNumber, key: applicationNumber }
    - customsOffice
    - officeName
    - { use: date, key: applicationDate, name: 申請年月日 }
    - { use: user, key: applicant, name: 申請者コード }
    - vessel
    - vesselName
    - voyage
    - carrier
    - dischargePort
    - include: dischargePlan
