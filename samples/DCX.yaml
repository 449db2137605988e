before:
  - MFR
  - DMF
  - header: { procedure: DCL01, user: 1ACYD }
    items:
      processType: "9"
      vessel: DEMO1
      carrier: DEMO
      dischargePort: JPTYO
      operator: 1ACYD
      containerNumbers: [DEMU0000016]
  - DCL02
header: { procedure: DCX, user: 1ACYD }
items: { listNumber: "21000000010", changes: [{ changeType: "1", containerNumber: DEMU0000016 }] }
