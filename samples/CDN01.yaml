before: [MFR]
header: { procedure: CDN01, user: 1ACUS }
items: { processType: "9", billNumber: DEMO0001, noticeCode: SPD }
