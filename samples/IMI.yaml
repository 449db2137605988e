before: [MFR]
header: { procedure: IMI, user: 1ACAR }
items: { inquiryType: B, vessel: DEMO1, dischargePort: JPTYO }
