before: [AHR]
header: { procedure: CMV, user: 1ANVO }
items:
  previous: { vessel: DEMO1, voyage: 001E, carrier: DEMO, loadingPort: KRPUS }
  vessel: DEMO2
  voyage: 002E
  carrier: DEMO
  loadingPort: KRPUS
  plannedDepartureDate: "20260405"
  plannedDepartureTime: "0900"
  gmtOffset: "+0900"
