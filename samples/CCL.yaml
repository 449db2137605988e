before: [ECR, BIC, VAN, CYA, CLR]
header: { procedure: CCL, user: 1ACAR }
items: { vessel: DEMO2, carrier: DEMO, loadingPort: JPTYO }
