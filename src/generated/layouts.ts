// Generated from layouts/ by `npm run generate`. Do not edit.

export type AccidentReport = { accidentFlag: string; accidentCodes: string[] };

export type AdvanceNotice = { billNumber: string; masterBillNumber: string; noticeCode: string; noticeSubject: string; customsOffice: string; officeName: string; vessel: string; vesselName: string; voyage: string; carrier: string; filingDate: string; filingTime: string; departureDate: string; departureTime: string; instructions: string[]; contactName: string; contactPhone: string; contactFax: string; contactMail: string };

export type AdvisedHouse = { houseBillNumber: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; otherLaws: string[]; remarks: string; platform: string; item1: string; item2: string; item3: string; item4: string; item5: string; item6: string; item7: string; item8: string; item9: string; item10: string };

export type AirConsignment = { awbNumber: string; packages: string; weight: string; goods: string };

export type AirHouse = { awbNumber: string; packages: string; weight: string; weightUnit: string; goods: string; specialCargo: string; destinationAirport: string; bondedArea: string; spare1: string; spare2: string; consignor: { name: string; address: string; phone: string }; consignee: { code: string; name: string; address: string; phone: string } };

export type AirLot = { awbNumber: string; awbKind: string; packages: string; weight: string; loadingAirport: string; destinationAirport: string; airline: string; consolidator: string; branchOffice: string; broker: string; declarationDate: string; masterAwbNumber: string; cargoType: string; totalPackages: string; totalWeight: string; permitNumber: string; specialCargo: string; goods: string };

export type AirRoute = { transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string };

export type AirTransport = { transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };

export type AirTransportForCustoms = { division: string; transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };

export type AnswerToOrderer = { pickupNumber: string; orderer: string; carrier: string; bookingNumber: string; pickupPlace: string; releaseDate: string; returnYardName: string; remarksToOrderer: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string }[] };

export type ArrivalDetails = { packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; specialCargo: string; marks: string; accidentFlag: string; accidentCodes: string[] };

export type ArrivedCargo = { billNumber: string; bondedArea: string; carryInDate: string; carryInTime: string; vessel: string; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; specialCargo: string };

export type BillOrContainer = { billNumber: string; containerNumber: string };

export type BookedEquipment = { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string };

export type BookedVoyage = { vessel: string; voyage: string; loadingPort: string; dischargePort: string };

export type Booking = { carrier: string; bookingNumber: string; requestNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; loadingYard: string; receiptYard: string; shipperName: string; goods: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };

export type BookingDetails = { vessel: string; voyage: string; loadingPort: string; dischargePort: string; loadingYard: string; receiptYard: string; shipperName: string; goods: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };

export type BookingKey = { carrier: string; bookingNumber: string };

export type CargoCorrection = { billNumber: string; reason: string; approvals: string[]; carryInDate: string; carryInTime: string; vessel: string; vesselName: string; dischargePort: string; arrivalDate: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; otherLaws: string[]; remarks: string; renumberings: { containerNumber: string; newContainerNumber: string }[] };

export type CargoPart = { goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; specialCargo: string };

export type CargoState = { state: string; date: string; permitNumber: string };

export type CargoSummary = { resultCode: string; section: string; billNumber: string; status: string; cargoKind: string; bondedArea: string; carryInDate: string; carryInTime: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string };

export type CargoText = { deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; netWeight: string; netWeightUnit: string; originCountry: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; otherLaws: string[]; remarks: string; reference: string };

export type CargoWeight = { cargoWeight: string; cargoUnit: string };

export type CarriedInFigures = { packages: string; grossWeight: string; volume: string };

export type CarryInMoment = { carryInDate: string; carryInTime: string };

export type CarryInPlan = { plannedCarryInDate: string; plannedAreas: string[] };

export type Charges = { freight: string; freightCurrency: string; value: string; valueCurrency: string };

export type Collection = { addressee: string; haulierId: string; collectionDate: string; containers: { containerNumber: string }[] };

export type CollectionMessage = { processType: string; billNumber: string; addressee: string; haulierId: string; collectionDate: string; containers: { containerNumber: string }[] };

export type ComparedBooking = { vessel: string; voyage: string; loadingPort: string; dischargePort: string; equipment: { containerSize: string; containerType: string; containerCount: string }[] };

export type Container = { containerNumber: string; seals: string[]; emptyOrFull: string; containerSize: string; containerType: string; serviceType: string; ownership: string; vanningType: string; convention: string; listExclusion: string };

export type ContainerList = { listNumber: string; customsOffice: string; submissionDate: string; submissionTime: string; outOfHours: string; submitter: string; vessel: string; vesselName: string; carrier: string; dischargePort: string; dischargePortSuffix: string; operator: string; bondedArea: string; containerManager: string; containerCount: string; containers: ListedContainer[] };

export type ContainerListHeading = { listNumber: string; customsOffice: string; submissionDate: string; submissionTime: string; outOfHours: string; submitter: string; vessel: string; vesselName: string; carrier: string; dischargePort: string; dischargePortSuffix: string; operator: string; bondedArea: string; containerManager: string };

export type ContainerLoadingData = { processType: string; vessel: string; loadingPort: string; loadingPortName: string; voyage: string; carrier: string; bookingNumber: string; bookingSuffix: string; houseBillNumber: string; dischargePort: string; notifiedUsers: string[]; consignor: Party; consignee: Party; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; remarks: string; containers: { containerNumber: string; containerSize: string; containerType: string; seals: string[] }[] };

export type ContainerStatus = { containerNumber: string; seals: string[]; emptyOrFull: string; containerSize: string; containerType: string; serviceType: string; ownership: string; vanningType: string; convention: string; listExclusion: string; operator: string; loadingPort: string; temporaryLanding: string; landingNumber: string; discharged: string; listNumber: string };

export type ContainerWeights = { grossWeight: string; weightUnit: string; tareWeight: string; tareUnit: string };

export type ConventionalLoadingData = { processType: string; vessel: string; loadingPort: string; voyage: string; carrier: string; bookingNumber: string; bookingSuffix: string; houseBillNumber: string; dischargePort: string; notifiedUsers: string[]; consignor: Party; consignee: Party; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; remarks: string; chassisNumbers: string[] };

export type CorrectionAfterParties = { goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; otherLaws: string[]; remarks: string; renumberings: { containerNumber: string; newContainerNumber: string }[] };

export type CorrectionAfterSubmission = { processType: string; vessel: string; operatorVoyage: string; voyage: string; carrier: string; loadingPort: string; billNumber: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; deletionReason: string; deletionText: string; correctionReason: string; correctionText: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; containers: Container[] };

export type CorrectionBeforeParties = { billNumber: string; reason: string; approvals: string[]; carryInDate: string; carryInTime: string; vessel: string; vesselName: string; dischargePort: string; arrivalDate: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string };

export type CorrectionBeforeSubmission = { processType: string; vessel: string; operatorVoyage: string; voyage: string; carrier: string; loadingPort: string; billNumber: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; deletionReason: string; deletionText: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; containers: Container[] };

export type CorrectionReason = { correctionReason: string; correctionText: string };

export type CustomsContact = { contactName: string; contactPhone: string; contactFax: string; contactMail: string };

export type CutOffMessage = { processType: string; carrier: string; vessel: string; voyage: string; loadingPort: string; cutOffDate: string; cutOffTime: string };

export type CutOffTime = { cutOffDate: string; cutOffTime: string };

export type DangerousCargoListMessage = { processType: string; carrier: string; vessel: string; voyage: string; loadingPort: string; declarations: string[] };

export type DangerousConsignment = { carrier: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; yard: string; bookingNumber: string; containerNumber: string; shipperName: string; emergencyPhone: string };

export type DangerousGoods = { carrier: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; yard: string; bookingNumber: string; containerNumber: string; shipperName: string; emergencyPhone: string; articles: { unNumber: string; shippingName: string; imoClass: string; packingGroup: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; firstAid: string; protectiveGear: string }[] };

export type DangerousGoodsCheck = { dangerousGoodsNumber: string; verdict: string; checkRemarks: string };

export type DangerousGoodsMessage = { processType: string; dangerousGoodsNumber: string; carrier: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; yard: string; bookingNumber: string; containerNumber: string; shipperName: string; emergencyPhone: string; articles: { unNumber: string; shippingName: string; imoClass: string; packingGroup: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; firstAid: string; protectiveGear: string }[] };

export type DangerousGoodsState = { dangerousGoodsNumber: string; declarant: string; status: string; checkRemarks: string };

export type DeclarationHead = { mainItemCode: string; kind: string; examinationClass: string; customsOffice: string; section: string; declarationDate: string; declarationNumber: string; condition: string };

export type DeclarationProgress = { state: string; registrant: string; changeNumber: string };

export type DeclarationRemarks = { customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string };

export type DeclaredAwb = { awbNumber: string; goods: string; value: string; valueCurrency: string };

export type DeclaredCargo = { declarationNumber: string; kind: string; examinationClass: string; customsOffice: string; permitDate: string; declarant: string; traderName: string; bondedArea: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; goods: string };

export type DeclaringBroker = { declarant: string; declarantName: string; specialist: string; witness: string };

export type DeletionReason = { deletionReason: string; deletionText: string };

export type DepartingVoyage = { carrier: string; vessel: string; voyage: string; loadingPort: string };

export type DepartureTime = { departureDate: string; departureTime: string };

export type Destinations = { deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string };

export type DischargeApplication = { processType: string; vessel: string; voyage: string; carrier: string; dischargePort: string; arrivalDate: string; arrivalTime: string; startDate: string; startTime: string; endDate: string; endTime: string; dischargePlace: string; remarks: string; billNumbers: string[] };

export type DischargeApplicationHeading = { applicationNumber: string; customsOffice: string; officeName: string; applicationDate: string; applicant: string; vessel: string; vesselName: string; voyage: string; carrier: string; dischargePort: string; arrivalDate: string; arrivalTime: string; startDate: string; startTime: string; endDate: string; endTime: string; dischargePlace: string; remarks: string };

export type DischargeCall = { vessel: string; voyage: string; carrier: string; dischargePort: string };

export type DischargeHeading = { vessel: string; vesselName: string; carrier: string; dischargePort: string; dischargePortSuffix: string; operator: string; bondedArea: string };

export type DischargePeriod = { startDate: string; startTime: string; endDate: string; endTime: string };

export type DischargePlan = { arrivalDate: string; arrivalTime: string; startDate: string; startTime: string; endDate: string; endTime: string; dischargePlace: string; remarks: string };

export type DischargeProgress = { discharged: string; billCount: string; containerCount: string; billsAboard: string; containersAboard: string };

export type DiscrepancyList = { vessel: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; departureDate: string; departureTime: string; gmtOffset: string; relaxedArea: string; dischargePort: string; dischargePortSuffix: string; billCount: string; overflow: string; bills: { billNumber: string; housesMissing: string; masterMissing: string; vesselMismatch: string; late: string; unfiled: string; departureUnreported: string }[] };

export type EmailList = { emailProcedure: string; emailAddresses: string[]; recipientNames: string[] };

export type EmailLists = { user: string; lists: { emailProcedure: string; emailAddresses: string[]; recipientNames: string[] }[] };

export type EntryContent = { deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; containers: Container[] };

export type EntryHeading = { vessel: string; operatorVoyage: string; voyage: string; carrier: string; loadingPort: string; billNumber: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string };

export type EquipmentSettings = { precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string };

export type ExportConsignee = { consignee: PartyAbroad; consigneeCountry: string };

export type ExportDocument = { mainItemCode: string; kind: string; examinationClass: string; customsOffice: string; section: string; declarationDate: string; declarationNumber: string; condition: string; carriedIn: string; exporter: Trader; agent: ProcedureAgent; consignee: PartyAbroad; consigneeCountry: string; declarant: string; declarantName: string; specialist: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; bondedArea: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; declaredValue: string; exchangeRates: { currency: string; yen: string }[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; customsNote: string; permitDate: string; examinationEndDate: string; officeName: string; transportStart: string; transportEnd: string; lines: { lineNumber: string; itemCode: string; naccsDigit: string; goods: string; quantity1: string; unit1: string; quantity2: string; unit2: string; value: string }[] };

export type ExportGoods = { itemCode: string; naccsDigit: string; goods: string; quantity1: string; unit1: string; quantity2: string; unit2: string };

export type ExportLicences = { licences: { type: string; number: string }[] };

export type ExportLine = { itemCode: string; naccsDigit: string; goods: string; quantity1: string; unit1: string; quantity2: string; unit2: string; factor: string; priceCurrency: string; price: string; otherLaws: string[]; controlSchedule: string; article48: string; dutyRelief: string; taxExemption: string; taxExemptionFlag: string };

export type ExportParticulars = { largeOrSmall: string; kind: string; officeType: string; cargoType: string; exporterType: string; customsOffice: string; section: string; plannedDate: string; exporter: Trader; agent: ProcedureAgent; intendedDeclarant: string; bondedArea: string; consignee: PartyAbroad; consigneeCountry: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; containerCount: string; surveyMark: string; licenceClass: string; preInspected: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; factorTotal: string; loadingConfirmation: string; vanningPlaces: string[]; vanningPlace: { name: string; prefecture: string; city: string; street: string; building: string }; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ExportLine[] };

export type ExportParties = { exporterCode: string; exporterName: string; declarant: string };

export type ExportRegistration = { declarationNumber: string; largeOrSmall: string; kind: string; officeType: string; cargoType: string; exporterType: string; customsOffice: string; section: string; plannedDate: string; exporter: Trader; agent: ProcedureAgent; intendedDeclarant: string; bondedArea: string; consignee: PartyAbroad; consigneeCountry: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; containerCount: string; surveyMark: string; licenceClass: string; preInspected: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; factorTotal: string; loadingConfirmation: string; vanningPlaces: string[]; vanningPlace: { name: string; prefecture: string; city: string; street: string; building: string }; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ExportLine[] };

export type ExportRoute = { finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string };

export type ExportValue = { invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string };

export type ExportedLot = { exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string };

export type ExportingParties = { exporter: Trader; agent: ProcedureAgent };

export type FiledCargo = { originPort: string; originPortName: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: FiledParty; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; dangerousGoods: { imdgClass: string; unNumber: string }[]; freight: string; freightCurrency: string; value: string; valueCurrency: string };

export type FiledParty = { code: string; name: string; address: string; street1: string; street2: string; city: string; region: string; postcode: string; country: string; phone: string };

export type FiledTransit = { temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string };

export type FilingListHeading = { resultCode: string; inquiryType: string; vessel: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; dischargePort: string; dischargePortSuffix: string };

export type FilingStatus = { filingKind: string; filingDate: string; filingTime: string; departureReported: string; housesComplete: string; housesMissing: string; masterMissing: string; vesselMismatch: string; late: string; noticeCode: string; linkKind: string; linkSide: string };

export type FilingText = { vesselName: string; vesselNationality: string; operatorVoyage: string; loadingPortName: string; plannedDepartureDate: string; plannedDepartureTime: string; gmtOffset: string; arrivalDate: string; operator: string; originPort: string; originPortName: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: FiledParty; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; dangerousGoods: { imdgClass: string; unNumber: string }[]; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; containers: Container[] };

export type FilingTime = { filingDate: string; filingTime: string };

export type GoodsDescription = { goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string };

export type HandledCargo = { billNumber: string; masterBillNumber: string; vessel: string; voyage: string; carrier: string; consignee: { code: string; name: string }; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; specialCargo: string };

export type HandlingPeriod = { startDate: string; startTime: string; endDate: string; endTime: string };

export type HouseAdvanceReceipt = { receiptNumber: string; masterBillNumber: string };

export type HouseContent = { goods: string; finalDestination: string; finalDestinationName: string; deliveryPlace: string; deliveryPlaceName: string; consignor: Party; consignee: Party; notifyParties: Party[]; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string };

export type HouseEntry = { houseBillNumber: string; goods: string; finalDestination: string; finalDestinationName: string; deliveryPlace: string; deliveryPlaceName: string; consignor: Party; consignee: Party; notifyParties: Party[]; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string };

export type HouseFiling = { processType: string; serviceProvider: string; vessel: string; vesselName: string; vesselNationality: string; voyage: string; carrier: string; loadingPort: string; loadingPortName: string; loadingPortSuffix: string; masterBillNumber: string; housesComplete: string; houseBillNumber: string; plannedDepartureDate: string; plannedDepartureTime: string; gmtOffset: string; relaxedArea: string; notifiedUsers: string[]; dischargePort: string; arrivalDate: string; originPort: string; originPortName: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: FiledParty; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; dangerousGoods: { imdgClass: string; unNumber: string }[]; freight: string; freightCurrency: string; value: string; valueCurrency: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; followsMaster: string; deletionReason: string; deletionText: string; containers: { containerNumber: string; seals: string[]; emptyOrFull: string; containerSize: string; containerType: string; ownership: string }[] };

export type HouseFilingContent = { plannedDepartureDate: string; plannedDepartureTime: string; gmtOffset: string; relaxedArea: string; notifiedUsers: string[]; dischargePort: string; arrivalDate: string; originPort: string; originPortName: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: FiledParty; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; dangerousGoods: { imdgClass: string; unNumber: string }[]; freight: string; freightCurrency: string; value: string; valueCurrency: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; followsMaster: string };

export type HouseLandingHeading = { carrier: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; submitter: string; masterBillNumber: string };

export type HouseLink = { masterBillNumber: string; bondedArea: string; customsOffice: string };

export type HouseNoticeHeading = { masterBillNumber: string; bondedArea: string; registrant: string };

export type HouseRegistration = { processType: string; masterBillNumber: string; bondedArea: string; customsOffice: string; houses: { houseBillNumber: string; goods: string; finalDestination: string; finalDestinationName: string; deliveryPlace: string; deliveryPlaceName: string; consignor: Party; consignee: Party; notifyParties: Party[]; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string }[] };

export type ImportCounterparts = { buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string };

export type ImportDocument = { mainItemCode: string; kind: string; examinationClass: string; customsOffice: string; section: string; declarationDate: string; declarationNumber: string; condition: string; plannedDate: string; realDeclaration: string; importer: Trader; agent: ProcedureAgent; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; declarant: string; declarantName: string; specialist: string; witness: string; billNumbers: string[]; dischargePort: string; loadingPlace: string; loadingPlaceName: string; vessel: string; vesselName: string; arrivalDate: string; storageOffice: string; packages: string; packageUnit: string; bondedArea: string; grossWeight: string; weightUnit: string; tradeType: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; taxes: { taxCode: string; taxName: string; total: string; lineCount: string }[]; taxTotal: string; securedAmount: string; exchangeRates: { currency: string; yen: string }[]; account: string; paymentMethod: string; sheetCount: string; lineCount: string; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; customsNote: string; officeName: string; permitDate: string; examinationEndDate: string; lines: { lineNumber: string; mergedInto: string; itemCode: string; naccsDigit: string; goods: string; origin: string; originCertificate: string; quantity1: string; unit1: string; quantity2: string; unit2: string; customsValue: string; dutyBase: string; dutyRate: string; dutyRelief: string; duty: string; taxes: { type: string; base: string; rate: string; amount: string }[] }[] };

export type ImportGoods = { itemCode: string; naccsDigit: string; goods: string; origin: string; originCertificate: string; quantity1: string; unit1: string; quantity2: string; unit2: string };

export type ImportLine = { itemCode: string; naccsDigit: string; goods: string; origin: string; originCertificate: string; quantity1: string; unit1: string; quantity2: string; unit2: string; controlSchedule: string; storageType: string; factor: string; freightShared: string; fobCurrency: string; customsValue: string; classificationRuling: string; originRuling: string; dutyRelief: string; dutyReliefAmount: string; taxes: { type: string; relief: string; reliefAmount: string }[] };

export type ImportPapers = { otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[] };

export type ImportParticulars = { largeOrSmall: string; kind: string; officeType: string; cargoType: string; importerType: string; customsOffice: string; section: string; specialOffice: string; specialSection: string; plannedDate: string; importer: Trader; agent: ProcedureAgent; bondedArea: string; combined: string; intendedDeclarant: string; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; witness: string; billNumbers: string[]; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; vessel: string; vesselName: string; arrivalDate: string; dischargePort: string; loadingPlace: string; loadingPlaceName: string; tradeType: string; containerCount: string; drawback: string; controlOrder: string; licenceAttached: string; contentsCheck: string; surveyMark: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; firstStorageDate: string; storageDestination: string; extension: string; releaseReason: string; paymentMethod: string; account: string; securityNumbers: string[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ImportLine[] };

export type ImportParties = { importer: Trader; agent: ProcedureAgent };

export type ImportRegistration = { declarationNumber: string; largeOrSmall: string; kind: string; officeType: string; cargoType: string; importerType: string; customsOffice: string; section: string; specialOffice: string; specialSection: string; plannedDate: string; importer: Trader; agent: ProcedureAgent; bondedArea: string; combined: string; intendedDeclarant: string; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; witness: string; billNumbers: string[]; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; vessel: string; vesselName: string; arrivalDate: string; dischargePort: string; loadingPlace: string; loadingPlaceName: string; tradeType: string; containerCount: string; drawback: string; controlOrder: string; licenceAttached: string; contentsCheck: string; surveyMark: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; firstStorageDate: string; storageDestination: string; extension: string; releaseReason: string; paymentMethod: string; account: string; securityNumbers: string[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ImportLine[] };

export type ImportValue = { invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string };

export type InputHeader = { control: string; procedure: string; reserved1: string; user: string; idNumber: string; password: string; reserved2: string; messageTag: string; reserved3: string; inputId: string; indexTag: string; reserved4: string; system: string; reserved5: string; length: string };

export type InvoiceNumbers = { invoiceType: string; electronicInvoice: string; invoiceNumber: string };

export type Landing = { temporaryLanding: string; landingReason: string; landingDays: string };

export type LineQuantities = { quantity1: string; unit1: string; quantity2: string; unit2: string };

export type ListChange = { changeType: string; containerNumber: string; newContainerNumber: string; containerSize: string; containerType: string; convention: string };

export type ListChanges = { listNumber: string; customsOffice: string; submissionDate: string; submissionTime: string; outOfHours: string; submitter: string; vessel: string; vesselName: string; carrier: string; dischargePort: string; dischargePortSuffix: string; operator: string; bondedArea: string; containerManager: string; changeDate: string; containerCount: string; changes: ListChange[] };

export type ListedContainer = { containerNumber: string; containerSize: string; containerType: string; convention: string };

export type LoadedContainer = { containerNumber: string; emptyOrFull: string; containerSize: string };

export type LoadedContainers = { containers: { containerNumber: string; containerSize: string; containerType: string; seals: string[] }[] };

export type LoadedVehicles = { chassisNumbers: string[] };

export type LoadingCall = { vessel: string; carrier: string; loadingPort: string; loadingPortSuffix: string };

export type LoadingDataChoice = { bookingSuffix: string; vessel: string; loadingPort: string; voyage: string };

export type LoadingDataHeading = { processType: string; carrier: string; bookingNumber: string; houseBillNumber: string };

export type LoadingDataKey = { carrier: string; bookingNumber: string; bookingSuffix: string; houseBillNumber: string };

export type LoadingDataParticulars = { dischargePort: string; notifiedUsers: string[]; consignor: Party; consignee: Party; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; remarks: string };

export type LoadingDataStatus = { registrant: string; shipKind: string; corrections: string; updateDate: string };

export type LoadingDataVoyage = { vessel: string; loadingPort: string; voyage: string };

export type LotCorrection = { exportNumber: string; bondedArea: string; reason: string; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; carriedIn: CarriedInFigures; carryInDate: string; carryInTime: string; exporterCode: string; exporterName: string; declarant: string; carrier: string; bookingNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; departureDate: string; remarks: string };

export type LotQuantities = { exportNumber: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string };

export type ManifestCargo = { deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string };

export type ManifestEntry = { vessel: string; operatorVoyage: string; voyage: string; carrier: string; loadingPort: string; billNumber: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; containers: Container[] };

export type ManifestEntryStatus = { resultCode: string; inquiryType: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; carrier: string; registrant: string; voyage: string; arrivalDate: string; submitted: string; billCount: string; containerCount: string; billNumber: string; loadingPort: string; operator: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: string; landingReason: string; landingDays: string; landingNumber: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; discharged: string; declarationStatus: string; noticeCode: string; unfiled: string; departureUnreported: string; containers: ContainerStatus[] };

export type ManifestHeading = { resultCode: string; inquiryType: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; carrier: string; registrant: string; voyage: string; arrivalDate: string; submitted: string };

export type ManifestKey = { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string };

export type MovementRow = { bondedArea: string; direction: string; movementDate: string; movementTime: string; billNumber: string; vessel: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; approvals: string[] };

export type NamedSailing = { vessel: string; vesselName: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string };

export type NextPortEntry = { processType: string; vessel: string; operatorVoyage: string; voyage: string; carrier: string; billNumber: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; blanketApproval: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string };

export type NoticeHeading = { customsOffice: string; officeName: string; vessel: string; vesselName: string; voyage: string; carrier: string; filingDate: string; filingTime: string; departureDate: string; departureTime: string };

export type NoticeText = { noticeSubject: string; instructions: string[]; contactName: string; contactPhone: string; contactFax: string; contactMail: string };

export type OceanFiling = { processType: string; serviceProvider: string; deletionReason: string; deletionText: string; vessel: string; vesselName: string; vesselNationality: string; operatorVoyage: string; voyage: string; carrier: string; loadingPort: string; loadingPortName: string; loadingPortSuffix: string; billNumber: string; plannedDepartureDate: string; plannedDepartureTime: string; gmtOffset: string; relaxedArea: string; masterFlag: string; notifiedUsers: string[]; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; originPort: string; originPortName: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: FiledParty; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; dangerousGoods: { imdgClass: string; unNumber: string }[]; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; containers: Container[] };

export type OceanFilingContent = { plannedDepartureDate: string; plannedDepartureTime: string; gmtOffset: string; relaxedArea: string; masterFlag: string; notifiedUsers: string[]; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; originPort: string; originPortName: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: FiledParty; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; dangerousGoods: { imdgClass: string; unNumber: string }[]; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; containers: Container[] };

export type OutputHeader = { reserved1: string; procedure: string; outputCode: string; receivedAt: string; user: string; reserved2: string; mailAddress: string; subject: string; reserved3: string; messageTag: string; division: string; last: string; class: string; reserved4: string; inputId: string; indexTag: string; destination: string; system: string; reserved5: string; length: string };

export type OutsideBill = { billNumber: string; loadingPort: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; otherLaws: string[]; remarks: string };

export type OutsideContainer = { containerNumber: string; seals: string[]; containerSize: string; containerType: string; convention: string };

export type OutsideVoyage = { vessel: string; voyage: string; carrier: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; temporaryLanding: string };

export type Parties = { consignor: Party; consignee: Party; notifyParties: Party[] };

export type PartiesInBrief = { consignor: { code: string; name: string; address: string }; consignee: { code: string; name: string; address: string }; notifyParties: { code: string; name: string; address: string }[] };

export type Party = { code: string; name: string; address: string; street1: string; street2: string; city: string; region: string; postcode: string; country: string; phone: string };

export type PartyAbroad = { code: string; name: string; street1: string; street2: string; city: string; region: string; postcode: string };

export type PermitChange = { changeKind: string; changeReason: string };

export type PickupAnswer = { pickupPlace: string; releaseDate: string; returnYardName: string; remarksToOrderer: string; remarksToPlace: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string }[] };

export type PickupApplicant = { applicantName: string; applicantPhone: string };

export type PickupBooking = { carrier: string; bookingNumber: string };

export type PickupEquipment = { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string };

export type PickupHeading = { pickupNumber: string; orderer: string };

export type PickupOrder = { carrier: string; bookingNumber: string; yard: string; notifiedParty: string; pickupDate: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string }[] };

export type PlannedDeparture = { plannedDepartureDate: string; plannedDepartureTime: string; gmtOffset: string; relaxedArea: string };

export type PlannedVoyage = { carrier: string; bookingNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; departureDate: string };

export type Precautions = { firstAid: string; protectiveGear: string };

export type ProcedureAgent = { code: string; receiptNumber: string; name: string };

export type Quantities = { packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string };

export type RatesOfExchange = { exchangeRates: { currency: string; yen: string }[] };

export type RecalledEntry = { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; billNumber: string; containers: { containerNumber: string }[] };

export type RequestHeading = { processType: string; requestNumber: string };

export type RequestMessage = { processType: string; requestNumber: string; carrier: string; addressee: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; shipperName: string; goods: string; remarks: string; emailAddresses: string[]; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };

export type RequestNotice = { requestNumber: string; requester: string; bookingNumber: string; carrier: string; addressee: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; shipperName: string; goods: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };

export type RequestedSpace = { carrier: string; addressee: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; shipperName: string; goods: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };

export type ResultSlot = { code: string; dash1: string; itemId: string; dash2: string; occurrence: string };

export type Sailing = { vessel: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string };

export type ShippingInstruction = { declarant: string; notifiedUser: string; bookingNumber: string; forwarder: string; billCount: string; exporterCode: string; exporterName: string; carrier: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; departureDate: string; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; remarks: string };

export type StatisticsRow = { submissionDate: string; vessel: string; voyage: string; carrier: string; originPort: string; loadingPort: string; dischargePort: string; billNumber: string; containerNumber: string; containerSize: string; goods: string; hsCode: string; statisticsCode: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string };

export type StorageApplication = { permitNumber: string; customsOffice: string; applicant: string; bondedArea: string; billNumber: string; date: string };

export type StorageExtension = { permitNumber: string; permitEnd: string; remarks: string };

export type StorageRequest = { bondedArea: string; billNumber: string; remarks: string; permitEnd: string; processType: string; permitNumber: string };

export type SubmittedManifest = { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; vesselName: string; voyage: string; arrivalDate: string; submitter: string; noticeDate: string };

export type SwitchToAir = { billNumber: string; awbNumber: string; packages: string; weight: string; goods: string; processType: string };

export type SystemNotice = { resultCode: string };

export type TaxDemand = { declarationNumber: string; customsOffice: string; declarant: string; traderCode: string; traderName: string; taxes: { taxCode: string; taxName: string; total: string; lineCount: string }[]; taxTotal: string };

export type TaxTotals = { taxes: { taxCode: string; taxName: string; total: string; lineCount: string }[]; taxTotal: string };

export type Trader = { code: string; name: string; postcode: string; prefecture: string; city: string; street: string; building: string; phone: string };

export type Transit = { transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string };

export type TransportDeclaration = { blanketApproval: string; startMoment: string; customsOffice: string; principal: string; principalName: string; principalAddress: string; transportMode: string; purpose: string; transportKind: string; plannedStart: string; plannedEnd: string; origin: string; berth: string; destination: string; remarks: string; reference: string; bills: { billNumber: string; value: string; valueCurrency: string }[] };

export type TransportHeading = { transportNumber: string; blanketApproval: string; transportKind: string; examination: string; customsOffice: string; declarationDate: string; approvalDate: string; declarant: string; principal: string; principalName: string; transportMode: string; purpose: string; periodStart: string; periodEnd: string; origin: string; originName: string; destination: string; destinationName: string; remarks: string; reference: string };

export type TransportMessage = { processType: string; transportNumber: string; blanketApproval: string; startMoment: string; customsOffice: string; principal: string; principalName: string; principalAddress: string; transportMode: string; purpose: string; transportKind: string; plannedStart: string; plannedEnd: string; origin: string; berth: string; destination: string; remarks: string; reference: string; bills: { billNumber: string; value: string; valueCurrency: string }[] };

export type TransportOfBills = { transportNumber: string; blanketApproval: string; transportKind: string; examination: string; customsOffice: string; declarationDate: string; approvalDate: string; declarant: string; principal: string; principalName: string; transportMode: string; purpose: string; periodStart: string; periodEnd: string; origin: string; originName: string; destination: string; destinationName: string; remarks: string; reference: string; bills: TransportedCargo[] };

export type TransportOfOneBill = { transportNumber: string; blanketApproval: string; transportKind: string; examination: string; customsOffice: string; declarationDate: string; approvalDate: string; declarant: string; principal: string; principalName: string; transportMode: string; purpose: string; periodStart: string; periodEnd: string; origin: string; originName: string; destination: string; destinationName: string; remarks: string; reference: string; billNumber: string; vessel: string; dischargePort: string; arrivalDate: string; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; value: string; valueCurrency: string; containerCount: string };

export type TransportParticulars = { transportNumber: string; blanketApproval: string; customsOffice: string; principal: string; principalName: string; principalAddress: string; transportMode: string; purpose: string; transportKind: string; plannedStart: string; plannedEnd: string; origin: string; berth: string; destination: string; remarks: string; reference: string; bills: { billNumber: string; value: string; valueCurrency: string }[] };

export type TransportRecall = { transportNumber: string; bills: { billNumber: string }[] };

export type TransportedAwb = { awbNumber: string; goods: string; value: string; valueCurrency: string; packages: string; totalPackages: string; weight: string };

export type TransportedCargo = { billNumber: string; vessel: string; dischargePort: string; arrivalDate: string; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; value: string; valueCurrency: string; containerCount: string };

export type UnArticle = { unNumber: string; shippingName: string; imoClass: string; packingGroup: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string };

export type VannedContainer = { containerNumber: string; containerSize: string; containerType: string; seals: string[] };

export type VanningContents = { containerNumber: string; containerSize: string; containerType: string; seals: string[]; bondedArea: string; destination: string; cargo: { exportNumber: string; goods: string }[] };

export type VanningCorrection = { containerNumber: string; containerSize: string; containerType: string; seals: string[]; destination: string; newContainerNumber: string };

export type VanningRoute = { bondedArea: string; destination: string };

export type WideParties = { consignor: Party; consignee: Party; notifyParties: Party[] };

export type YardChange = { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; previousOperator: string; operator: string };

export interface Blocks {
  accidentReport: AccidentReport;
  advanceNotice: AdvanceNotice;
  advisedHouse: AdvisedHouse;
  airConsignment: AirConsignment;
  airHouse: AirHouse;
  airLot: AirLot;
  airRoute: AirRoute;
  airTransport: AirTransport;
  airTransportForCustoms: AirTransportForCustoms;
  answerToOrderer: AnswerToOrderer;
  arrivalDetails: ArrivalDetails;
  arrivedCargo: ArrivedCargo;
  billOrContainer: BillOrContainer;
  bookedEquipment: BookedEquipment;
  bookedVoyage: BookedVoyage;
  booking: Booking;
  bookingDetails: BookingDetails;
  bookingKey: BookingKey;
  cargoCorrection: CargoCorrection;
  cargoPart: CargoPart;
  cargoState: CargoState;
  cargoSummary: CargoSummary;
  cargoText: CargoText;
  cargoWeight: CargoWeight;
  carriedInFigures: CarriedInFigures;
  carryInMoment: CarryInMoment;
  carryInPlan: CarryInPlan;
  charges: Charges;
  collection: Collection;
  collectionMessage: CollectionMessage;
  comparedBooking: ComparedBooking;
  container: Container;
  containerList: ContainerList;
  containerListHeading: ContainerListHeading;
  containerLoadingData: ContainerLoadingData;
  containerStatus: ContainerStatus;
  containerWeights: ContainerWeights;
  conventionalLoadingData: ConventionalLoadingData;
  correctionAfterParties: CorrectionAfterParties;
  correctionAfterSubmission: CorrectionAfterSubmission;
  correctionBeforeParties: CorrectionBeforeParties;
  correctionBeforeSubmission: CorrectionBeforeSubmission;
  correctionReason: CorrectionReason;
  customsContact: CustomsContact;
  cutOffMessage: CutOffMessage;
  cutOffTime: CutOffTime;
  dangerousCargoListMessage: DangerousCargoListMessage;
  dangerousConsignment: DangerousConsignment;
  dangerousGoods: DangerousGoods;
  dangerousGoodsCheck: DangerousGoodsCheck;
  dangerousGoodsMessage: DangerousGoodsMessage;
  dangerousGoodsState: DangerousGoodsState;
  declarationHead: DeclarationHead;
  declarationProgress: DeclarationProgress;
  declarationRemarks: DeclarationRemarks;
  declaredAwb: DeclaredAwb;
  declaredCargo: DeclaredCargo;
  declaringBroker: DeclaringBroker;
  deletionReason: DeletionReason;
  departingVoyage: DepartingVoyage;
  departureTime: DepartureTime;
  destinations: Destinations;
  dischargeApplication: DischargeApplication;
  dischargeApplicationHeading: DischargeApplicationHeading;
  dischargeCall: DischargeCall;
  dischargeHeading: DischargeHeading;
  dischargePeriod: DischargePeriod;
  dischargePlan: DischargePlan;
  dischargeProgress: DischargeProgress;
  discrepancyList: DiscrepancyList;
  emailList: EmailList;
  emailLists: EmailLists;
  entryContent: EntryContent;
  entryHeading: EntryHeading;
  equipmentSettings: EquipmentSettings;
  exportConsignee: ExportConsignee;
  exportDocument: ExportDocument;
  exportGoods: ExportGoods;
  exportLicences: ExportLicences;
  exportLine: ExportLine;
  exportParticulars: ExportParticulars;
  exportParties: ExportParties;
  exportRegistration: ExportRegistration;
  exportRoute: ExportRoute;
  exportValue: ExportValue;
  exportedLot: ExportedLot;
  exportingParties: ExportingParties;
  filedCargo: FiledCargo;
  filedParty: FiledParty;
  filedTransit: FiledTransit;
  filingListHeading: FilingListHeading;
  filingStatus: FilingStatus;
  filingText: FilingText;
  filingTime: FilingTime;
  goodsDescription: GoodsDescription;
  handledCargo: HandledCargo;
  handlingPeriod: HandlingPeriod;
  houseAdvanceReceipt: HouseAdvanceReceipt;
  houseContent: HouseContent;
  houseEntry: HouseEntry;
  houseFiling: HouseFiling;
  houseFilingContent: HouseFilingContent;
  houseLandingHeading: HouseLandingHeading;
  houseLink: HouseLink;
  houseNoticeHeading: HouseNoticeHeading;
  houseRegistration: HouseRegistration;
  importCounterparts: ImportCounterparts;
  importDocument: ImportDocument;
  importGoods: ImportGoods;
  importLine: ImportLine;
  importPapers: ImportPapers;
  importParticulars: ImportParticulars;
  importParties: ImportParties;
  importRegistration: ImportRegistration;
  importValue: ImportValue;
  inputHeader: InputHeader;
  invoiceNumbers: InvoiceNumbers;
  landing: Landing;
  lineQuantities: LineQuantities;
  listChange: ListChange;
  listChanges: ListChanges;
  listedContainer: ListedContainer;
  loadedContainer: LoadedContainer;
  loadedContainers: LoadedContainers;
  loadedVehicles: LoadedVehicles;
  loadingCall: LoadingCall;
  loadingDataChoice: LoadingDataChoice;
  loadingDataHeading: LoadingDataHeading;
  loadingDataKey: LoadingDataKey;
  loadingDataParticulars: LoadingDataParticulars;
  loadingDataStatus: LoadingDataStatus;
  loadingDataVoyage: LoadingDataVoyage;
  lotCorrection: LotCorrection;
  lotQuantities: LotQuantities;
  manifestCargo: ManifestCargo;
  manifestEntry: ManifestEntry;
  manifestEntryStatus: ManifestEntryStatus;
  manifestHeading: ManifestHeading;
  manifestKey: ManifestKey;
  movementRow: MovementRow;
  namedSailing: NamedSailing;
  nextPortEntry: NextPortEntry;
  noticeHeading: NoticeHeading;
  noticeText: NoticeText;
  oceanFiling: OceanFiling;
  oceanFilingContent: OceanFilingContent;
  outputHeader: OutputHeader;
  outsideBill: OutsideBill;
  outsideContainer: OutsideContainer;
  outsideVoyage: OutsideVoyage;
  parties: Parties;
  partiesInBrief: PartiesInBrief;
  party: Party;
  partyAbroad: PartyAbroad;
  permitChange: PermitChange;
  pickupAnswer: PickupAnswer;
  pickupApplicant: PickupApplicant;
  pickupBooking: PickupBooking;
  pickupEquipment: PickupEquipment;
  pickupHeading: PickupHeading;
  pickupOrder: PickupOrder;
  plannedDeparture: PlannedDeparture;
  plannedVoyage: PlannedVoyage;
  precautions: Precautions;
  procedureAgent: ProcedureAgent;
  quantities: Quantities;
  ratesOfExchange: RatesOfExchange;
  recalledEntry: RecalledEntry;
  requestHeading: RequestHeading;
  requestMessage: RequestMessage;
  requestNotice: RequestNotice;
  requestedSpace: RequestedSpace;
  resultSlot: ResultSlot;
  sailing: Sailing;
  shippingInstruction: ShippingInstruction;
  statisticsRow: StatisticsRow;
  storageApplication: StorageApplication;
  storageExtension: StorageExtension;
  storageRequest: StorageRequest;
  submittedManifest: SubmittedManifest;
  switchToAir: SwitchToAir;
  systemNotice: SystemNotice;
  taxDemand: TaxDemand;
  taxTotals: TaxTotals;
  trader: Trader;
  transit: Transit;
  transportDeclaration: TransportDeclaration;
  transportHeading: TransportHeading;
  transportMessage: TransportMessage;
  transportOfBills: TransportOfBills;
  transportOfOneBill: TransportOfOneBill;
  transportParticulars: TransportParticulars;
  transportRecall: TransportRecall;
  transportedAwb: TransportedAwb;
  transportedCargo: TransportedCargo;
  unArticle: UnArticle;
  vannedContainer: VannedContainer;
  vanningContents: VanningContents;
  vanningCorrection: VanningCorrection;
  vanningRoute: VanningRoute;
  wideParties: WideParties;
  yardChange: YardChange;
}

export interface Outputs {
  AZZ001: { transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ002: { transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ003: { transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ004: { transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ005: { transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ006: { transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ007: { transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ008: { transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ009: { transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ010: { transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ011: { division: string; transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ012: { transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ013: { transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ014: { transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ015: { transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ016: { division: string; transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ017: { division: string; transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ018: { division: string; transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ019: { slipNumber: string; bondedArea: string; plannedDate: string; awbs: AirConsignment[] };
  AZZ020: { slipNumber: string; bondedArea: string; carryInDate: string; carryInTime: string; awbs: AirConsignment[] };
  AZZ021: { billNumber: string; awbNumber: string; packages: string; weight: string; goods: string; processType: string };
  AZZ022: { origin: string; destination: string; moveDate: string; moveTime: string; awbs: { awbNumber: string; packages: string; goods: string }[] };
  AZZ023: { processType: string; transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  AZZ024: { resultCode: string; progress: string; transportNumber: string; transportKind: string; specified: string; blanketApproval: string; customsOffice: string; origin: string; destination: string; originName: string; destinationName: string; examination: string; declarant: string; declarantName: string; declarationDate: string; approvalDate: string; periodDays: string; periodStart: string; periodEnd: string; remarks: string; reference: string; awbs: TransportedAwb[] };
  CZZ001: { text1: string; text2: string };
  CZZ002: { resultCode: string; count: string; kinds: { outputCode: string; waiting: string }[] };
  SAC185: { handlingNumber: string; splitKind: string; registrant: string; handlingDate: string; handlingTime: string; billNumber: string; masterBillNumber: string; vessel: string; voyage: string; carrier: string; consignee: { code: string; name: string }; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; specialCargo: string; parts: { billNumber: string; masterBillNumber: string; vessel: string; voyage: string; carrier: string; consignee: { code: string; name: string }; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; specialCargo: string; bondedArea: string; containerNumbers: string[] }[] };
  SAD1AG: { mainItemCode: string; kind: string; examinationClass: string; customsOffice: string; section: string; declarationDate: string; declarationNumber: string; condition: string; plannedDate: string; realDeclaration: string; importer: Trader; agent: ProcedureAgent; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; declarant: string; declarantName: string; specialist: string; witness: string; billNumbers: string[]; dischargePort: string; loadingPlace: string; loadingPlaceName: string; vessel: string; vesselName: string; arrivalDate: string; storageOffice: string; packages: string; packageUnit: string; bondedArea: string; grossWeight: string; weightUnit: string; tradeType: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; taxes: { taxCode: string; taxName: string; total: string; lineCount: string }[]; taxTotal: string; securedAmount: string; exchangeRates: { currency: string; yen: string }[]; account: string; paymentMethod: string; sheetCount: string; lineCount: string; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; customsNote: string; officeName: string; permitDate: string; examinationEndDate: string; lines: { lineNumber: string; mergedInto: string; itemCode: string; naccsDigit: string; goods: string; origin: string; originCertificate: string; quantity1: string; unit1: string; quantity2: string; unit2: string; customsValue: string; dutyBase: string; dutyRate: string; dutyRelief: string; duty: string; taxes: { type: string; base: string; rate: string; amount: string }[] }[] };
  SAD419: { declarationNumber: string; largeOrSmall: string; kind: string; officeType: string; cargoType: string; importerType: string; customsOffice: string; section: string; specialOffice: string; specialSection: string; plannedDate: string; importer: Trader; agent: ProcedureAgent; bondedArea: string; combined: string; intendedDeclarant: string; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; witness: string; billNumbers: string[]; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; vessel: string; vesselName: string; arrivalDate: string; dischargePort: string; loadingPlace: string; loadingPlaceName: string; tradeType: string; containerCount: string; drawback: string; controlOrder: string; licenceAttached: string; contentsCheck: string; surveyMark: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; firstStorageDate: string; storageDestination: string; extension: string; releaseReason: string; paymentMethod: string; account: string; securityNumbers: string[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ImportLine[] };
  SAD420: { declarationNumber: string; largeOrSmall: string; kind: string; officeType: string; cargoType: string; importerType: string; customsOffice: string; section: string; specialOffice: string; specialSection: string; plannedDate: string; importer: Trader; agent: ProcedureAgent; bondedArea: string; combined: string; intendedDeclarant: string; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; witness: string; billNumbers: string[]; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; vessel: string; vesselName: string; arrivalDate: string; dischargePort: string; loadingPlace: string; loadingPlaceName: string; tradeType: string; containerCount: string; drawback: string; controlOrder: string; licenceAttached: string; contentsCheck: string; surveyMark: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; firstStorageDate: string; storageDestination: string; extension: string; releaseReason: string; paymentMethod: string; account: string; securityNumbers: string[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ImportLine[] };
  SAD421: { declarationNumber: string; largeOrSmall: string; kind: string; officeType: string; cargoType: string; importerType: string; customsOffice: string; section: string; specialOffice: string; specialSection: string; plannedDate: string; importer: Trader; agent: ProcedureAgent; bondedArea: string; combined: string; intendedDeclarant: string; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; witness: string; billNumbers: string[]; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; vessel: string; vesselName: string; arrivalDate: string; dischargePort: string; loadingPlace: string; loadingPlaceName: string; tradeType: string; containerCount: string; drawback: string; controlOrder: string; licenceAttached: string; contentsCheck: string; surveyMark: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; firstStorageDate: string; storageDestination: string; extension: string; releaseReason: string; paymentMethod: string; account: string; securityNumbers: string[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ImportLine[] };
  SAD422: { declarationNumber: string; largeOrSmall: string; kind: string; officeType: string; cargoType: string; importerType: string; customsOffice: string; section: string; specialOffice: string; specialSection: string; plannedDate: string; importer: Trader; agent: ProcedureAgent; bondedArea: string; combined: string; intendedDeclarant: string; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; witness: string; billNumbers: string[]; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; vessel: string; vesselName: string; arrivalDate: string; dischargePort: string; loadingPlace: string; loadingPlaceName: string; tradeType: string; containerCount: string; drawback: string; controlOrder: string; licenceAttached: string; contentsCheck: string; surveyMark: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; firstStorageDate: string; storageDestination: string; extension: string; releaseReason: string; paymentMethod: string; account: string; securityNumbers: string[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ImportLine[] };
  SAD423: { declarationNumber: string; largeOrSmall: string; kind: string; officeType: string; cargoType: string; importerType: string; customsOffice: string; section: string; specialOffice: string; specialSection: string; plannedDate: string; importer: Trader; agent: ProcedureAgent; bondedArea: string; combined: string; intendedDeclarant: string; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; witness: string; billNumbers: string[]; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; vessel: string; vesselName: string; arrivalDate: string; dischargePort: string; loadingPlace: string; loadingPlaceName: string; tradeType: string; containerCount: string; drawback: string; controlOrder: string; licenceAttached: string; contentsCheck: string; surveyMark: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; firstStorageDate: string; storageDestination: string; extension: string; releaseReason: string; paymentMethod: string; account: string; securityNumbers: string[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ImportLine[] };
  SAD431: { declarationNumber: string; kind: string; examinationClass: string; customsOffice: string; permitDate: string; declarant: string; traderName: string; bondedArea: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; goods: string; billNumbers: string[] };
  SAD488: { declarationNumber: string; kind: string; examinationClass: string; customsOffice: string; permitDate: string; declarant: string; traderName: string; bondedArea: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; goods: string; billNumbers: string[] };
  SAD625: { declarationNumber: string; largeOrSmall: string; kind: string; officeType: string; cargoType: string; importerType: string; customsOffice: string; section: string; specialOffice: string; specialSection: string; plannedDate: string; importer: Trader; agent: ProcedureAgent; bondedArea: string; combined: string; intendedDeclarant: string; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; witness: string; billNumbers: string[]; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; vessel: string; vesselName: string; arrivalDate: string; dischargePort: string; loadingPlace: string; loadingPlaceName: string; tradeType: string; containerCount: string; drawback: string; controlOrder: string; licenceAttached: string; contentsCheck: string; surveyMark: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; firstStorageDate: string; storageDestination: string; extension: string; releaseReason: string; paymentMethod: string; account: string; securityNumbers: string[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ImportLine[] };
  SAE1LF: { mainItemCode: string; kind: string; examinationClass: string; customsOffice: string; section: string; declarationDate: string; declarationNumber: string; condition: string; carriedIn: string; exporter: Trader; agent: ProcedureAgent; consignee: PartyAbroad; consigneeCountry: string; declarant: string; declarantName: string; specialist: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; bondedArea: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; declaredValue: string; exchangeRates: { currency: string; yen: string }[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; customsNote: string; permitDate: string; examinationEndDate: string; officeName: string; transportStart: string; transportEnd: string; lines: { lineNumber: string; itemCode: string; naccsDigit: string; goods: string; quantity1: string; unit1: string; quantity2: string; unit2: string; value: string }[] };
  SAE400: { declarationNumber: string; largeOrSmall: string; kind: string; officeType: string; cargoType: string; exporterType: string; customsOffice: string; section: string; plannedDate: string; exporter: Trader; agent: ProcedureAgent; intendedDeclarant: string; bondedArea: string; consignee: PartyAbroad; consigneeCountry: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; containerCount: string; surveyMark: string; licenceClass: string; preInspected: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; factorTotal: string; loadingConfirmation: string; vanningPlaces: string[]; vanningPlace: { name: string; prefecture: string; city: string; street: string; building: string }; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ExportLine[] };
  SAE401: { declarationNumber: string; largeOrSmall: string; kind: string; officeType: string; cargoType: string; exporterType: string; customsOffice: string; section: string; plannedDate: string; exporter: Trader; agent: ProcedureAgent; intendedDeclarant: string; bondedArea: string; consignee: PartyAbroad; consigneeCountry: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; containerCount: string; surveyMark: string; licenceClass: string; preInspected: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; factorTotal: string; loadingConfirmation: string; vanningPlaces: string[]; vanningPlace: { name: string; prefecture: string; city: string; street: string; building: string }; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ExportLine[] };
  SAE404: { declarationNumber: string; largeOrSmall: string; kind: string; officeType: string; cargoType: string; exporterType: string; customsOffice: string; section: string; plannedDate: string; exporter: Trader; agent: ProcedureAgent; intendedDeclarant: string; bondedArea: string; consignee: PartyAbroad; consigneeCountry: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; containerCount: string; surveyMark: string; licenceClass: string; preInspected: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; factorTotal: string; loadingConfirmation: string; vanningPlaces: string[]; vanningPlace: { name: string; prefecture: string; city: string; street: string; building: string }; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ExportLine[] };
  SAE405: { declarationNumber: string; largeOrSmall: string; kind: string; officeType: string; cargoType: string; exporterType: string; customsOffice: string; section: string; plannedDate: string; exporter: Trader; agent: ProcedureAgent; intendedDeclarant: string; bondedArea: string; consignee: PartyAbroad; consigneeCountry: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; containerCount: string; surveyMark: string; licenceClass: string; preInspected: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; factorTotal: string; loadingConfirmation: string; vanningPlaces: string[]; vanningPlace: { name: string; prefecture: string; city: string; street: string; building: string }; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ExportLine[] };
  SAF001: { declarationNumber: string; customsOffice: string; declarant: string; traderCode: string; traderName: string; taxes: { taxCode: string; taxName: string; total: string; lineCount: string }[]; taxTotal: string };
  SAF002: { declarationNumber: string; customsOffice: string; declarant: string; traderCode: string; traderName: string; taxes: { taxCode: string; taxName: string; total: string; lineCount: string }[]; taxTotal: string; paymentNumber: string };
  SAF021: { declarationNumber: string; customsOffice: string; declarant: string; traderCode: string; traderName: string; taxes: { taxCode: string; taxName: string; total: string; lineCount: string }[]; taxTotal: string; account: string; bankUnreachable: string };
  SAF022: { declarationNumber: string; customsOffice: string; declarant: string; traderCode: string; traderName: string; taxes: { taxCode: string; taxName: string; total: string; lineCount: string }[]; taxTotal: string; securityNumbers: string[] };
  SAL004: { handlingNumber: string; partCount: string; registrant: string; bondedArea: string; startDate: string; startTime: string; endDate: string; endTime: string; remarks: string; billNumber: string; masterBillNumber: string; vessel: string; voyage: string; carrier: string; consignee: { code: string; name: string }; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; specialCargo: string; parts: { billNumber: string; masterBillNumber: string; vessel: string; voyage: string; carrier: string; consignee: { code: string; name: string }; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; specialCargo: string }[] };
  SAL024: { billNumber: string; bondedArea: string; corrector: string; releaseDate: string; releaseTime: string };
  SAS012: { carrier: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; submitter: string; masterBillNumber: string; houses: { houseBillNumber: string; landingNumber: string }[] };
  SAS037: { transportNumber: string; blanketApproval: string; transportKind: string; examination: string; customsOffice: string; declarationDate: string; approvalDate: string; declarant: string; principal: string; principalName: string; transportMode: string; purpose: string; periodStart: string; periodEnd: string; origin: string; originName: string; destination: string; destinationName: string; remarks: string; reference: string; billNumber: string; vessel: string; dischargePort: string; arrivalDate: string; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; value: string; valueCurrency: string; containerCount: string };
  SAS038: { transportNumber: string; blanketApproval: string; transportKind: string; examination: string; customsOffice: string; declarationDate: string; approvalDate: string; declarant: string; principal: string; principalName: string; transportMode: string; purpose: string; periodStart: string; periodEnd: string; origin: string; originName: string; destination: string; destinationName: string; remarks: string; reference: string; bills: TransportedCargo[] };
  SAS041: { transportNumber: string; blanketApproval: string; transportKind: string; examination: string; customsOffice: string; declarationDate: string; approvalDate: string; declarant: string; principal: string; principalName: string; transportMode: string; purpose: string; periodStart: string; periodEnd: string; origin: string; originName: string; destination: string; destinationName: string; remarks: string; reference: string; billNumber: string; vessel: string; dischargePort: string; arrivalDate: string; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; value: string; valueCurrency: string; containerCount: string };
  SAS042: { transportNumber: string; blanketApproval: string; transportKind: string; examination: string; customsOffice: string; declarationDate: string; approvalDate: string; declarant: string; principal: string; principalName: string; transportMode: string; purpose: string; periodStart: string; periodEnd: string; origin: string; originName: string; destination: string; destinationName: string; remarks: string; reference: string; bills: TransportedCargo[] };
  SAS043: { transportNumber: string; blanketApproval: string; transportKind: string; examination: string; customsOffice: string; declarationDate: string; approvalDate: string; declarant: string; principal: string; principalName: string; transportMode: string; purpose: string; periodStart: string; periodEnd: string; origin: string; originName: string; destination: string; destinationName: string; remarks: string; reference: string; billNumber: string; vessel: string; dischargePort: string; arrivalDate: string; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; value: string; valueCurrency: string; containerCount: string };
  SAS044: { transportNumber: string; blanketApproval: string; transportKind: string; examination: string; customsOffice: string; declarationDate: string; approvalDate: string; declarant: string; principal: string; principalName: string; transportMode: string; purpose: string; periodStart: string; periodEnd: string; origin: string; originName: string; destination: string; destinationName: string; remarks: string; reference: string; bills: TransportedCargo[] };
  SAS071: { masterBillNumber: string; bondedArea: string; registrant: string; houses: { houseBillNumber: string; goods: string; marks: string; consigneeCode: string; consigneeName: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; specialCargo: string; temporaryLanding: string; transitStart: string; transitEnd: string; otherLaws: string[] }[] };
  SAS073: { masterBillNumber: string; bondedArea: string; registrant: string };
  SAS074: { carrier: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; submitter: string; masterBillNumber: string; houses: { houseBillNumber: string }[] };
  SAS085: { resultCode: string; inquiryType: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; carrier: string; registrant: string; voyage: string; arrivalDate: string; submitted: string; billCount: string; bills: { billNumber: string; operator: string; landingAndNotice: string; discharged: string; containerCount: string; declarationStatus: string; unfiled: string; departureUnreported: string }[] };
  SAS108: { vessel: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; departureDate: string; departureTime: string; gmtOffset: string; relaxedArea: string; dischargePort: string; dischargePortSuffix: string; billCount: string; overflow: string; bills: { billNumber: string; housesMissing: string; masterMissing: string; vesselMismatch: string; late: string; unfiled: string; departureUnreported: string }[] };
  SAS111: { billNumber: string; masterBillNumber: string; noticeCode: string; noticeSubject: string; customsOffice: string; officeName: string; vessel: string; vesselName: string; voyage: string; carrier: string; filingDate: string; filingTime: string; departureDate: string; departureTime: string; instructions: string[]; contactName: string; contactPhone: string; contactFax: string; contactMail: string };
  SAS112: { billNumber: string; masterBillNumber: string; noticeCode: string; noticeSubject: string; customsOffice: string; officeName: string; vessel: string; vesselName: string; voyage: string; carrier: string; filingDate: string; filingTime: string; departureDate: string; departureTime: string; instructions: string[]; contactName: string; contactPhone: string; contactFax: string; contactMail: string };
  SAS122: { applicationNumber: string; customsOffice: string; officeName: string; applicationDate: string; applicant: string; vessel: string; vesselName: string; voyage: string; carrier: string; dischargePort: string; arrivalDate: string; arrivalTime: string; startDate: string; startTime: string; endDate: string; endTime: string; dischargePlace: string; remarks: string; permissionDate: string; permissionTime: string; billNumbers: string[] };
  SAS126: { resultCode: string; inquiryType: string; vessel: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; dischargePort: string; dischargePortSuffix: string; bills: { billNumber: string; masterBillNumber: string; dischargePort: string; dischargePortSuffix: string; filingKind: string; filingDate: string; filingTime: string; departureReported: string; housesComplete: string; housesMissing: string; masterMissing: string; vesselMismatch: string; late: string; noticeCode: string; linkKind: string; linkSide: string }[] };
  SAS127: { resultCode: string; inquiryType: string; vessel: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; dischargePort: string; dischargePortSuffix: string; ports: { loadingPort: string; loadingPortSuffix: string; departureReported: string; departureDate: string; departureTime: string; gmtOffset: string; relaxedArea: string }[] };
  SAS128: { resultCode: string; inquiryType: string; masterBillNumber: string; vessel: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; dischargePort: string; dischargePortSuffix: string; plannedDepartureDate: string; plannedDepartureTime: string; departureDate: string; departureTime: string; arrivalDate: string; filingDate: string; filingTime: string; masterMissing: string; vesselMismatch: string; late: string; noticeCode: string; houses: { houseBillNumber: string; departureReported: string; late: string; noticeCode: string; linkKind: string; linkSide: string }[] };
  SAS135: { masterBillNumber: string; vessel: string; vesselName: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; noticeDate: string; noticeTime: string; houseCount: string };
  SAS144: { masterBillNumber: string; customsOffice: string; officeName: string; vessel: string; vesselName: string; voyage: string; carrier: string; filingDate: string; filingTime: string; departureDate: string; departureTime: string; contactName: string; contactPhone: string; contactFax: string; contactMail: string; houses: { houseBillNumber: string; noticeCode: string; noticeStatus: string; noticeSubject: string }[] };
  SAS147: { resultCode: string; inquiryType: string; vessel: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; dischargePort: string; dischargePortSuffix: string; billCount: string; bills: { billNumber: string; dischargePort: string; dischargePortSuffix: string; filingKind: string; filingDate: string; filingTime: string; departureReported: string; housesComplete: string; housesMissing: string; masterMissing: string; vesselMismatch: string; late: string; noticeCode: string; linkKind: string; linkSide: string }[] };
  SAS148: { masterBillNumber: string; masterFlag: string; vessel: string; vesselName: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; dischargePort: string; dischargePortSuffix: string; plannedDepartureDate: string; plannedDepartureTime: string; gmtOffset: string; departureDate: string; departureTime: string; arrivalDate: string; filingDate: string; filingTime: string; deletionDate: string; deletionTime: string; houses: { houseBillNumber: string; vesselMismatch: string }[] };
  SAS155: { procedure: string; internalProcedure: string; previous: Sailing; dischargePort: string; vessel: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; bills: { billNumber: string; resultCode: string }[] };
  SAS157: { masterBillNumber: string; vessel: string; vesselName: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; noticeDate: string; noticeTime: string };
  SAT084: { pickupNumber: string; orderer: string; carrier: string; bookingNumber: string; booked: ComparedBooking; ordered: ComparedBooking };
  SAT087: { pickupNumber: string; orderer: string; carrier: string; bookingNumber: string; yard: string; notifiedParty: string; pickupDate: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string }[] };
  SAT089: { pickupNumber: string; orderer: string; carrier: string; bookingNumber: string; pickupPlace: string; releaseDate: string; returnYardName: string; remarksToOrderer: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string }[] };
  SAT090: { pickupNumber: string; orderer: string; carrier: string; bookingNumber: string; pickupPlace: string; releaseDate: string; returnYardName: string; remarksToOrderer: string };
  SAT091: { pickupNumber: string; orderer: string; carrier: string; bookingNumber: string; pickupPlace: string; releaseDate: string; returnYardName: string; remarksToOrderer: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string }[] };
  SAT095: { pickupNumber: string; orderer: string; carrier: string; bookingNumber: string; remarksToOrderer: string };
  SAT099: { pickupNumber: string; orderer: string; carrier: string; bookingNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; pickupPlace: string; returnYardName: string; containerNumber: string; containerSize: string; containerType: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string; seals: string[]; handoverDate: string; handoverTime: string };
  SAT133: { pickupNumber: string; orderer: string; carrier: string; bookingNumber: string; yard: string; notifiedParty: string; pickupDate: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string }[] };
  SZZ001: { billNumber: string; masterBillNumber: string; deleted: string; deletionReason: string; deletionText: string; vessel: string; vesselName: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; dischargePort: string; dischargePortSuffix: string; filer: string; filingDate: string; filingTime: string; masterFlag: string; housesComplete: string; linkKind: string; linkSide: string; weightMismatch: string; unmatched: string; consignor: Party; consignee: Party; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; containers: { containerNumber: string }[] };
  SZZ002: { vessel: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; departureDate: string; departureTime: string; gmtOffset: string; relaxedArea: string; dischargePort: string; dischargePortSuffix: string; billCount: string; overflow: string; bills: { billNumber: string; housesMissing: string; masterMissing: string; vesselMismatch: string; late: string; unfiled: string; departureUnreported: string }[] };
  SZZ003: { processType: string; vessel: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; departureDate: string; departureTime: string; gmtOffset: string; relaxedArea: string; reporter: string };
  SZZ010: { resultCode: string; billNumber: string; masterBillNumber: string; updateDate: string; updateTime: string; updatedWith: string; updatedBy: string; filer: string; vessel: string; vesselName: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; vesselNationality: string; operatorVoyage: string; loadingPortName: string; followsMaster: string; departureDate: string; departureTime: string; filingKind: string; filingDate: string; filingTime: string; departureReported: string; housesComplete: string; housesMissing: string; masterMissing: string; vesselMismatch: string; late: string; noticeCode: string; linkKind: string; linkSide: string; relatedNotice: string; plannedDepartureDate: string; plannedDepartureTime: string; gmtOffset: string; relaxedArea: string; masterFlag: string; notifiedUsers: string[]; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; originPort: string; originPortName: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: FiledParty; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; dangerousGoods: { imdgClass: string; unNumber: string }[]; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; containers: Container[] };
  SZZ020: { applicationNumber: string; customsOffice: string; officeName: string; applicationDate: string; applicant: string; vessel: string; vesselName: string; voyage: string; carrier: string; dischargePort: string; arrivalDate: string; arrivalTime: string; startDate: string; startTime: string; endDate: string; endTime: string; dischargePlace: string; remarks: string; billNumbers: string[] };
  SZZ021: { processType: string; vessel: string; voyage: string; carrier: string; dischargePort: string; arrivalDate: string; arrivalTime: string; startDate: string; startTime: string; endDate: string; endTime: string; dischargePlace: string; remarks: string; billNumbers: string[] };
  SZZ100: { billNumber: string; declarationNumber: string; vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; containers: { containerNumber: string }[] };
  SZZ101: { resultCode: string; inquiryType: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; discharged: string; billCount: string; containerCount: string; billsAboard: string; containersAboard: string; operators: { operator: string; discharged: string; billCount: string; containerCount: string; billsAboard: string; containersAboard: string }[]; carriers: { carrier: string; registrant: string; voyage: string; arrivalDate: string; submitted: string; discharged: string; billCount: string; containerCount: string; billsAboard: string; containersAboard: string }[] };
  SZZ102: { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; voyage: string; bills: { billNumber: string; operator: string; resultCode: string }[] };
  SZZ103: { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; vesselName: string; voyage: string; arrivalDate: string; submitter: string; noticeDate: string; shares: { operator: string; billCount: string; containerCount: string }[] };
  SZZ104: { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; vesselName: string; voyage: string; arrivalDate: string; submitter: string; noticeDate: string; entries: { landingNumber: string; billNumber: string; containerNumber: string; operator: string; landingReason: string; landingDays: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string }[] };
  SZZ105: { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; previousOperator: string; operator: string; billCount: string; containerCount: string; cancelled: { billNumber: string; blanketApproval: string }[] };
  SZZ106: { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; previousOperator: string; operator: string; resultCode: string };
  SZZ110: { processType: string; vessel: string; operatorVoyage: string; voyage: string; carrier: string; loadingPort: string; billNumber: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; deletionReason: string; deletionText: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; containers: Container[] };
  SZZ111: { processType: string; vessel: string; operatorVoyage: string; voyage: string; carrier: string; loadingPort: string; billNumber: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; deletionReason: string; deletionText: string; correctionReason: string; correctionText: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; containers: Container[] };
  SZZ112: { processType: string; vessel: string; operatorVoyage: string; voyage: string; carrier: string; billNumber: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; blanketApproval: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string };
  SZZ113: { processType: string; vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; billNumber: string; deletionReason: string; deletionText: string; correctionReason: string; correctionText: string; pending: string; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; containers: { containerNumber: string }[] };
  SZZ120: { resultCode: string; inquiryType: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; carrier: string; registrant: string; voyage: string; arrivalDate: string; submitted: string; containerCount: string; containers: { containerNumber: string; operator: string; emptyOrFull: string; temporaryLanding: string; discharged: string }[] };
  SZZ121: { resultCode: string; inquiryType: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; carrier: string; registrant: string; voyage: string; arrivalDate: string; submitted: string; billCount: string; containerCount: string; billNumber: string; loadingPort: string; operator: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: string; landingReason: string; landingDays: string; landingNumber: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; discharged: string; declarationStatus: string; noticeCode: string; unfiled: string; departureUnreported: string; containers: ContainerStatus[] };
  SZZ122: { resultCode: string; inquiryType: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; carrier: string; registrant: string; voyage: string; arrivalDate: string; submitted: string; containerCount: string; containers: { containerNumber: string; operator: string; emptyOrFull: string; temporaryLanding: string }[] };
  SZZ123: { resultCode: string; inquiryType: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; carrier: string; registrant: string; voyage: string; arrivalDate: string; submitted: string; billCount: string; containerCount: string; billNumber: string; loadingPort: string; operator: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: string; landingReason: string; landingDays: string; landingNumber: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; discharged: string; declarationStatus: string; noticeCode: string; unfiled: string; departureUnreported: string; containers: ContainerStatus[] };
  SZZ124: { resultCode: string; inquiryType: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; carrier: string; registrant: string; voyage: string; arrivalDate: string; submitted: string; billCount: string; bills: { billNumber: string; operator: string; loadingPort: string; finalDestination: string; consigneeName: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; specialCargo: string; containerCount: string; temporaryLanding: string; discharged: string }[] };
  SZZ125: { resultCode: string; inquiryType: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; carrier: string; registrant: string; voyage: string; arrivalDate: string; submitted: string; containerCount: string; containers: { containerNumber: string; seals: string[]; emptyOrFull: string; containerSize: string; containerType: string; serviceType: string; ownership: string; vanningType: string; convention: string; listExclusion: string; operator: string; loadingPort: string; temporaryLanding: string; landingNumber: string; discharged: string; listNumber: string }[] };
  SZZ126: { resultCode: string; inquiryType: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; carrier: string; registrant: string; voyage: string; arrivalDate: string; submitted: string; billCount: string; bills: { billNumber: string; operator: string; temporaryLanding: string; landingReason: string; landingDays: string; landingNumber: string; discharged: string }[] };
  SZZ127: { resultCode: string; inquiryType: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; carrier: string; registrant: string; voyage: string; arrivalDate: string; submitted: string; billCount: string; bills: { billNumber: string; operator: string; blanketApproval: string; discharged: string }[] };
  SZZ128: { resultCode: string; inquiryType: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; carrier: string; registrant: string; voyage: string; arrivalDate: string; submitted: string; billCount: string; bills: { billNumber: string; operator: string; noticeCode: string; applicationStatus: string; applicationNumber: string; discharged: string }[] };
  SZZ129: { resultCode: string; inquiryType: string; vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; carrier: string; registrant: string; voyage: string; arrivalDate: string; submitted: string; billCount: string; bills: { billNumber: string; operator: string; loadingPort: string; unfiled: string; departureUnreported: string }[] };
  SZZ150: { billNumber: string; bondedArea: string; carryInDate: string; carryInTime: string; vessel: string; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; specialCargo: string };
  SZZ151: { billNumber: string; bondedArea: string; carryInDate: string; carryInTime: string; vessel: string; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; specialCargo: string; containerNumber: string; transportNumber: string; arrivedPackages: string; overdue: string; accidentFlag: string; accidentCodes: string[]; remarks: string };
  SZZ152: { billNumber: string; procedure: string; reference: string; bondedArea: string };
  SZZ153: { vessel: string; vesselName: string; dischargePort: string; dischargePortSuffix: string; operator: string; bondedArea: string; startDate: string; startTime: string; endDate: string; endTime: string; carriers: { carrier: string; billCount: string; containerCount: string; dischargedBills: string; dischargedContainers: string }[] };
  SZZ154: { vessel: string; vesselName: string; carrier: string; dischargePort: string; dischargePortSuffix: string; operator: string; bondedArea: string; errors: { containerNumber: string; billNumber: string; resultCode: string }[] };
  SZZ155: { vessel: string; vesselName: string; carrier: string; dischargePort: string; dischargePortSuffix: string; operator: string; bondedArea: string; errors: { containerNumber: string; resultCode: string }[] };
  SZZ170: { listNumber: string; customsOffice: string; submissionDate: string; submissionTime: string; outOfHours: string; submitter: string; vessel: string; vesselName: string; carrier: string; dischargePort: string; dischargePortSuffix: string; operator: string; bondedArea: string; containerManager: string; containerCount: string; containers: ListedContainer[] };
  SZZ171: { listNumber: string; customsOffice: string; submissionDate: string; submissionTime: string; outOfHours: string; submitter: string; vessel: string; vesselName: string; carrier: string; dischargePort: string; dischargePortSuffix: string; operator: string; bondedArea: string; containerManager: string; containerCount: string; containers: ListedContainer[] };
  SZZ172: { requestNumber: string; customsOffice: string; applicant: string; applicantName: string; requestedWith: string; work: string; startDate: string; startTime: string; endDate: string; endTime: string };
  SZZ173: { listNumber: string; customsOffice: string; submissionDate: string; submissionTime: string; outOfHours: string; submitter: string; vessel: string; vesselName: string; carrier: string; dischargePort: string; dischargePortSuffix: string; operator: string; bondedArea: string; containerManager: string; changeDate: string; containerCount: string; changes: ListChange[] };
  SZZ174: { listNumber: string; customsOffice: string; submissionDate: string; submissionTime: string; outOfHours: string; submitter: string; vessel: string; vesselName: string; carrier: string; dischargePort: string; dischargePortSuffix: string; operator: string; bondedArea: string; containerManager: string; containerCount: string; containers: ListedContainer[] };
  SZZ175: { listNumber: string; customsOffice: string; submissionDate: string; submissionTime: string; outOfHours: string; submitter: string; vessel: string; vesselName: string; carrier: string; dischargePort: string; dischargePortSuffix: string; operator: string; bondedArea: string; containerManager: string; changeDate: string; containerCount: string; changes: ListChange[] };
  SZZ176: { listNumber: string; containers: { containerNumber: string; resultCode: string }[] };
  SZZ185: { loadingListNumber: string; customsOffice: string; submissionDate: string; submissionTime: string; submitter: string; vessel: string; carrier: string; loadingPort: string; loadingPortSuffix: string; voyage: string; bondedArea: string; containerCount: string; containers: LoadedContainer[] };
  SZZ186: { vessel: string; carrier: string; loadingPort: string; loadingPortSuffix: string; errors: { containerNumber: string; billNumber: string; resultCode: string }[] };
  SZZ187: { exportNumber: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; permitNumber: string; vessel: string; carrier: string; loadingPort: string; loadingPortSuffix: string; voyage: string; confirmationDate: string };
  SZZ200: { declarationNumber: string; kind: string; declarant: string; declarationDate: string; declarationTime: string; billNumber: string; bondedArea: string; dischargePort: string; vessel: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string };
  SZZ201: { applicationNumber: string; billNumber: string; bondedArea: string; carryInDate: string; carryInTime: string; vessel: string; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; specialCargo: string };
  SZZ202: { mainItemCode: string; kind: string; examinationClass: string; customsOffice: string; section: string; declarationDate: string; declarationNumber: string; condition: string; plannedDate: string; realDeclaration: string; importer: Trader; agent: ProcedureAgent; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; declarant: string; declarantName: string; specialist: string; witness: string; billNumbers: string[]; dischargePort: string; loadingPlace: string; loadingPlaceName: string; vessel: string; vesselName: string; arrivalDate: string; storageOffice: string; packages: string; packageUnit: string; bondedArea: string; grossWeight: string; weightUnit: string; tradeType: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; taxes: { taxCode: string; taxName: string; total: string; lineCount: string }[]; taxTotal: string; securedAmount: string; exchangeRates: { currency: string; yen: string }[]; account: string; paymentMethod: string; sheetCount: string; lineCount: string; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; customsNote: string; officeName: string; permitDate: string; examinationEndDate: string; lines: { lineNumber: string; mergedInto: string; itemCode: string; naccsDigit: string; goods: string; origin: string; originCertificate: string; quantity1: string; unit1: string; quantity2: string; unit2: string; customsValue: string; dutyBase: string; dutyRate: string; dutyRelief: string; duty: string; taxes: { type: string; base: string; rate: string; amount: string }[] }[] };
  SZZ203: { mainItemCode: string; kind: string; examinationClass: string; customsOffice: string; section: string; declarationDate: string; declarationNumber: string; condition: string; plannedDate: string; realDeclaration: string; importer: Trader; agent: ProcedureAgent; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; declarant: string; declarantName: string; specialist: string; witness: string; billNumbers: string[]; dischargePort: string; loadingPlace: string; loadingPlaceName: string; vessel: string; vesselName: string; arrivalDate: string; storageOffice: string; packages: string; packageUnit: string; bondedArea: string; grossWeight: string; weightUnit: string; tradeType: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; taxes: { taxCode: string; taxName: string; total: string; lineCount: string }[]; taxTotal: string; securedAmount: string; exchangeRates: { currency: string; yen: string }[]; account: string; paymentMethod: string; sheetCount: string; lineCount: string; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; customsNote: string; officeName: string; permitDate: string; examinationEndDate: string; lines: { lineNumber: string; mergedInto: string; itemCode: string; naccsDigit: string; goods: string; origin: string; originCertificate: string; quantity1: string; unit1: string; quantity2: string; unit2: string; customsValue: string; dutyBase: string; dutyRate: string; dutyRelief: string; duty: string; taxes: { type: string; base: string; rate: string; amount: string }[] }[] };
  SZZ204: { mainItemCode: string; kind: string; examinationClass: string; customsOffice: string; section: string; declarationDate: string; declarationNumber: string; condition: string; plannedDate: string; realDeclaration: string; importer: Trader; agent: ProcedureAgent; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; declarant: string; declarantName: string; specialist: string; witness: string; billNumbers: string[]; dischargePort: string; loadingPlace: string; loadingPlaceName: string; vessel: string; vesselName: string; arrivalDate: string; storageOffice: string; packages: string; packageUnit: string; bondedArea: string; grossWeight: string; weightUnit: string; tradeType: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; taxes: { taxCode: string; taxName: string; total: string; lineCount: string }[]; taxTotal: string; securedAmount: string; exchangeRates: { currency: string; yen: string }[]; account: string; paymentMethod: string; sheetCount: string; lineCount: string; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; customsNote: string; officeName: string; permitDate: string; examinationEndDate: string; lines: { lineNumber: string; mergedInto: string; itemCode: string; naccsDigit: string; goods: string; origin: string; originCertificate: string; quantity1: string; unit1: string; quantity2: string; unit2: string; customsValue: string; dutyBase: string; dutyRate: string; dutyRelief: string; duty: string; taxes: { type: string; base: string; rate: string; amount: string }[] }[] };
  SZZ205: { declarationNumber: string; largeOrSmall: string; kind: string; officeType: string; cargoType: string; importerType: string; customsOffice: string; section: string; specialOffice: string; specialSection: string; plannedDate: string; importer: Trader; agent: ProcedureAgent; bondedArea: string; combined: string; intendedDeclarant: string; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; witness: string; billNumbers: string[]; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; vessel: string; vesselName: string; arrivalDate: string; dischargePort: string; loadingPlace: string; loadingPlaceName: string; tradeType: string; containerCount: string; drawback: string; controlOrder: string; licenceAttached: string; contentsCheck: string; surveyMark: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; firstStorageDate: string; storageDestination: string; extension: string; releaseReason: string; paymentMethod: string; account: string; securityNumbers: string[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ImportLine[] };
  SZZ206: { resultCode: string; state: string; registrant: string; changeNumber: string; paymentState: string; mainItemCode: string; kind: string; examinationClass: string; customsOffice: string; section: string; declarationDate: string; declarationNumber: string; condition: string; plannedDate: string; realDeclaration: string; importer: Trader; agent: ProcedureAgent; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; declarant: string; declarantName: string; specialist: string; witness: string; billNumbers: string[]; dischargePort: string; loadingPlace: string; loadingPlaceName: string; vessel: string; vesselName: string; arrivalDate: string; storageOffice: string; packages: string; packageUnit: string; bondedArea: string; grossWeight: string; weightUnit: string; tradeType: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; taxes: { taxCode: string; taxName: string; total: string; lineCount: string }[]; taxTotal: string; securedAmount: string; exchangeRates: { currency: string; yen: string }[]; account: string; paymentMethod: string; sheetCount: string; lineCount: string; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; customsNote: string; officeName: string; permitDate: string; examinationEndDate: string; lines: { lineNumber: string; mergedInto: string; itemCode: string; naccsDigit: string; goods: string; origin: string; originCertificate: string; quantity1: string; unit1: string; quantity2: string; unit2: string; customsValue: string; dutyBase: string; dutyRate: string; dutyRelief: string; duty: string; taxes: { type: string; base: string; rate: string; amount: string }[] }[] };
  SZZ207: { resultCode: string; day: string; declarations: { declarationNumber: string; state: string; kind: string; examinationClass: string; declarant: string; traderName: string; billNumber: string; bondedArea: string; taxTotal: string; permitDate: string }[] };
  SZZ219: { declarationNumber: string; kind: string; examinationClass: string; customsOffice: string; permitDate: string; declarant: string; traderName: string; bondedArea: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; goods: string; state: string };
  SZZ220: { mainItemCode: string; kind: string; examinationClass: string; customsOffice: string; section: string; declarationDate: string; declarationNumber: string; condition: string; carriedIn: string; exporter: Trader; agent: ProcedureAgent; consignee: PartyAbroad; consigneeCountry: string; declarant: string; declarantName: string; specialist: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; bondedArea: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; declaredValue: string; exchangeRates: { currency: string; yen: string }[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; customsNote: string; permitDate: string; examinationEndDate: string; officeName: string; transportStart: string; transportEnd: string; lines: { lineNumber: string; itemCode: string; naccsDigit: string; goods: string; quantity1: string; unit1: string; quantity2: string; unit2: string; value: string }[] };
  SZZ221: { mainItemCode: string; kind: string; examinationClass: string; customsOffice: string; section: string; declarationDate: string; declarationNumber: string; condition: string; carriedIn: string; exporter: Trader; agent: ProcedureAgent; consignee: PartyAbroad; consigneeCountry: string; declarant: string; declarantName: string; specialist: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; bondedArea: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; declaredValue: string; exchangeRates: { currency: string; yen: string }[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; customsNote: string; permitDate: string; examinationEndDate: string; officeName: string; transportStart: string; transportEnd: string; lines: { lineNumber: string; itemCode: string; naccsDigit: string; goods: string; quantity1: string; unit1: string; quantity2: string; unit2: string; value: string }[] };
  SZZ222: { declarationNumber: string; kind: string; examinationClass: string; customsOffice: string; permitDate: string; declarant: string; traderName: string; bondedArea: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; goods: string; exportNumber: string; awbNumber: string };
  SZZ223: { declarationNumber: string; kind: string; examinationClass: string; customsOffice: string; permitDate: string; declarant: string; traderName: string; bondedArea: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; goods: string; exportNumber: string; awbNumber: string };
  SZZ224: { declarationNumber: string; kind: string; examinationClass: string; customsOffice: string; permitDate: string; declarant: string; traderName: string; bondedArea: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; goods: string; exportNumber: string; awbNumber: string; examinationEndDate: string };
  SZZ225: { mainItemCode: string; kind: string; examinationClass: string; customsOffice: string; section: string; declarationDate: string; declarationNumber: string; condition: string; carriedIn: string; exporter: Trader; agent: ProcedureAgent; consignee: PartyAbroad; consigneeCountry: string; declarant: string; declarantName: string; specialist: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; bondedArea: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; declaredValue: string; exchangeRates: { currency: string; yen: string }[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; customsNote: string; permitDate: string; examinationEndDate: string; officeName: string; transportStart: string; transportEnd: string; lines: { lineNumber: string; itemCode: string; naccsDigit: string; goods: string; quantity1: string; unit1: string; quantity2: string; unit2: string; value: string }[] };
  SZZ226: { declarationNumber: string; largeOrSmall: string; kind: string; officeType: string; cargoType: string; exporterType: string; customsOffice: string; section: string; plannedDate: string; exporter: Trader; agent: ProcedureAgent; intendedDeclarant: string; bondedArea: string; consignee: PartyAbroad; consigneeCountry: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; containerCount: string; surveyMark: string; licenceClass: string; preInspected: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; factorTotal: string; loadingConfirmation: string; vanningPlaces: string[]; vanningPlace: { name: string; prefecture: string; city: string; street: string; building: string }; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ExportLine[] };
  SZZ227: { resultCode: string; state: string; registrant: string; changeNumber: string; mainItemCode: string; kind: string; examinationClass: string; customsOffice: string; section: string; declarationDate: string; declarationNumber: string; condition: string; carriedIn: string; exporter: Trader; agent: ProcedureAgent; consignee: PartyAbroad; consigneeCountry: string; declarant: string; declarantName: string; specialist: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; bondedArea: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; declaredValue: string; exchangeRates: { currency: string; yen: string }[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; customsNote: string; permitDate: string; examinationEndDate: string; officeName: string; transportStart: string; transportEnd: string; lines: { lineNumber: string; itemCode: string; naccsDigit: string; goods: string; quantity1: string; unit1: string; quantity2: string; unit2: string; value: string }[] };
  SZZ228: { declarationNumber: string; changeKind: string; changeReason: string; largeOrSmall: string; kind: string; officeType: string; cargoType: string; exporterType: string; customsOffice: string; section: string; plannedDate: string; exporter: Trader; agent: ProcedureAgent; intendedDeclarant: string; bondedArea: string; consignee: PartyAbroad; consigneeCountry: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; containerCount: string; surveyMark: string; licenceClass: string; preInspected: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; factorTotal: string; loadingConfirmation: string; vanningPlaces: string[]; vanningPlace: { name: string; prefecture: string; city: string; street: string; building: string }; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ExportLine[] };
  SZZ229: { declarationNumber: string; kind: string; examinationClass: string; customsOffice: string; permitDate: string; declarant: string; traderName: string; bondedArea: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; goods: string; state: string };
  SZZ300: { billNumber: string; bondedArea: string; carryInDate: string; carryInTime: string; vessel: string; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; specialCargo: string };
  SZZ301: { resultCode: string; billNumber: string };
  SZZ302: { receiptNumber: string; masterBillNumber: string; registrant: string; houses: { houseBillNumber: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; otherLaws: string[]; remarks: string; platform: string; item1: string; item2: string; item3: string; item4: string; item5: string; item6: string; item7: string; item8: string; item9: string; item10: string }[] };
  SZZ303: { receiptNumber: string; masterBillNumber: string; errors: { houseBillNumber: string; resultCode: string }[] };
  SZZ310: { processType: string; masterBillNumber: string; bondedArea: string; customsOffice: string; houses: { houseBillNumber: string; goods: string; finalDestination: string; finalDestinationName: string; deliveryPlace: string; deliveryPlaceName: string; consignor: Party; consignee: Party; notifyParties: Party[]; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string }[] };
  SZZ311: { resultCode: string; masterBillNumber: string; vessel: string; vesselName: string; voyage: string; carrier: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; loadingPort: string; bondedArea: string; registrant: string; masterCarriedIn: string; houses: { houseBillNumber: string; goods: string; finalDestination: string; finalDestinationName: string; deliveryPlace: string; deliveryPlaceName: string; consignor: Party; consignee: Party; notifyParties: Party[]; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; carriedIn: string; remarks: string }[] };
  SZZ400: { transportNumber: string; blanketApproval: string; transportKind: string; examination: string; customsOffice: string; declarationDate: string; approvalDate: string; declarant: string; principal: string; principalName: string; transportMode: string; purpose: string; periodStart: string; periodEnd: string; origin: string; originName: string; destination: string; destinationName: string; remarks: string; reference: string; bills: TransportedCargo[] };
  SZZ401: { transportNumber: string; blanketApproval: string; transportKind: string; examination: string; customsOffice: string; declarationDate: string; approvalDate: string; declarant: string; principal: string; principalName: string; transportMode: string; purpose: string; periodStart: string; periodEnd: string; origin: string; originName: string; destination: string; destinationName: string; remarks: string; reference: string; bills: TransportedCargo[] };
  SZZ402: { processType: string; containerNumber: string; billNumber: string; carryOutDate: string; carryOutTime: string; origin: string; destination: string; bills: { billNumber: string; transportNumber: string }[] };
  SZZ403: { processType: string; transportNumber: string; blanketApproval: string; startMoment: string; customsOffice: string; principal: string; principalName: string; principalAddress: string; transportMode: string; purpose: string; transportKind: string; plannedStart: string; plannedEnd: string; origin: string; berth: string; destination: string; remarks: string; reference: string; bills: { billNumber: string; value: string; valueCurrency: string }[] };
  SZZ404: { processType: string; transportNumber: string; blanketApproval: string; startMoment: string; customsOffice: string; principal: string; principalName: string; principalAddress: string; transportMode: string; purpose: string; transportKind: string; plannedStart: string; plannedEnd: string; origin: string; berth: string; destination: string; remarks: string; reference: string; bills: { billNumber: string; value: string; valueCurrency: string }[] };
  SZZ405: { transportNumber: string; blanketApproval: string; customsOffice: string; principal: string; principalName: string; principalAddress: string; transportMode: string; purpose: string; transportKind: string; plannedStart: string; plannedEnd: string; origin: string; berth: string; destination: string; remarks: string; reference: string; bills: { billNumber: string; value: string; valueCurrency: string }[] };
  SZZ406: { transportNumber: string; blanketApproval: string; customsOffice: string; principal: string; principalName: string; principalAddress: string; transportMode: string; purpose: string; transportKind: string; plannedStart: string; plannedEnd: string; origin: string; berth: string; destination: string; remarks: string; reference: string; bills: { billNumber: string; value: string; valueCurrency: string }[] };
  SZZ407: { transportNumber: string; blanketApproval: string; transportKind: string; examination: string; customsOffice: string; declarationDate: string; approvalDate: string; declarant: string; principal: string; principalName: string; transportMode: string; purpose: string; periodStart: string; periodEnd: string; origin: string; originName: string; destination: string; destinationName: string; remarks: string; reference: string; bills: TransportedCargo[] };
  SZZ408: { processType: string; transportNumber: string; blanketApproval: string; transportKind: string; examination: string; customsOffice: string; declarationDate: string; approvalDate: string; declarant: string; principal: string; principalName: string; transportMode: string; purpose: string; periodStart: string; periodEnd: string; origin: string; originName: string; destination: string; destinationName: string; remarks: string; reference: string; bills: TransportedCargo[] };
  SZZ409: { resultCode: string; progress: string; transportNumber: string; blanketApproval: string; transportKind: string; examination: string; customsOffice: string; declarationDate: string; approvalDate: string; declarant: string; principal: string; principalName: string; transportMode: string; purpose: string; periodStart: string; periodEnd: string; origin: string; originName: string; destination: string; destinationName: string; remarks: string; reference: string; bills: { billNumber: string; vessel: string; dischargePort: string; arrivalDate: string; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; value: string; valueCurrency: string; containerCount: string; carryOutDate: string; carryOutTime: string; carryInDate: string; carryInTime: string }[] };
  SZZ420: { resultCode: string; arrivalKind: string; bondedArea: string; number: string; billNumber: string };
  SZZ421: { billNumber: string; bondedArea: string; carryInDate: string; carryInTime: string; vessel: string; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; specialCargo: string; registrant: string };
  SZZ430: { handlingNumber: string; registrant: string; billNumber: string; parts: { billNumber: string; bondedArea: string }[] };
  SZZ440: { resultCode: string; section: string; billNumber: string; status: string; cargoKind: string; bondedArea: string; carryInDate: string; carryInTime: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; masterBillNumber: string; houseCount: string; vessel: string; vesselName: string; voyage: string; carrier: string; loadingPort: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; containerCount: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; hsCode: string; marks: string; netWeight: string; netWeightUnit: string; originCountry: string; specialCargo: string; otherLaws: string[]; remarks: string; approvals: string[]; consignor: { code: string; name: string; address: string }; consignee: { code: string; name: string; address: string }; notifyParties: { code: string; name: string; address: string }[]; states: { state: string; date: string; permitNumber: string }[] };
  SZZ441: { resultCode: string; section: string; billNumber: string; status: string; cargoKind: string; bondedArea: string; carryInDate: string; carryInTime: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string };
  SZZ442: { resultCode: string; section: string; billNumber: string; status: string; cargoKind: string; bondedArea: string; carryInDate: string; carryInTime: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; consignor: Party; consignee: Party; notifyParties: Party[] };
  SZZ443: { resultCode: string; section: string; billNumber: string; status: string; cargoKind: string; bondedArea: string; carryInDate: string; carryInTime: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; approvals: string[]; permitNumber: string; hsCode: string; consignor: { code: string; name: string; address: string }; consignee: { code: string; name: string; address: string }; notifyParties: { code: string; name: string; address: string }[] };
  SZZ444: { resultCode: string; section: string; billNumber: string; status: string; cargoKind: string; bondedArea: string; carryInDate: string; carryInTime: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; movements: { transportNumber: string; origin: string; carryOutDate: string; carryOutTime: string; destination: string; carryInDate: string; carryInTime: string }[] };
  SZZ445: { resultCode: string; section: string; billNumber: string; status: string; cargoKind: string; bondedArea: string; carryInDate: string; carryInTime: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; hsCode: string; consignor: { code: string; name: string; address: string }; consignee: { code: string; name: string; address: string }; notifyParties: { code: string; name: string; address: string }[]; transports: { transportNumber: string; progress: string; transportKind: string; blanketApproval: string; declarant: string; origin: string; destination: string; periodStart: string; periodEnd: string }[] };
  SZZ446: { resultCode: string; section: string; billNumber: string; status: string; cargoKind: string; bondedArea: string; carryInDate: string; carryInTime: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; hsCode: string; containers: { containerNumber: string; containerSize: string; containerType: string; bondedArea: string; seals: string[] }[] };
  SZZ447: { resultCode: string; section: string; billNumber: string; status: string; cargoKind: string; bondedArea: string; carryInDate: string; carryInTime: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; unconfirmed: string; accidents: { date: string; bondedArea: string; accidentFlag: string; accidentCodes: string[] }[] };
  SZZ448: { resultCode: string; billNumber: string; reason: string; approvals: string[]; carryInDate: string; carryInTime: string; vessel: string; vesselName: string; dischargePort: string; arrivalDate: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; otherLaws: string[]; remarks: string; renumberings: { containerNumber: string; newContainerNumber: string }[] };
  SZZ449: { billNumber: string; formerBillNumber: string; bondedArea: string; corrector: string; procedure: string; reason: string; explanation: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string };
  SZZ450: { permitNumber: string; customsOffice: string; applicant: string; bondedArea: string; billNumber: string; date: string; remarks: string; permitEnd: string };
  SZZ451: { permitNumber: string; customsOffice: string; applicant: string; bondedArea: string; billNumber: string; date: string; permitEnd: string };
  SZZ452: { resultCode: string; billNumber: string; bondedArea: string; carryInDate: string; carryInTime: string; approvals: string[]; vessel: string; vesselName: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; voyage: string; carrier: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; temporaryLanding: string; loadingPort: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; hsCode: string; marks: string; netWeight: string; netWeightUnit: string; originCountry: string; specialCargo: string; otherLaws: string[]; remarks: string; containerNumbers: string[] };
  SZZ453: { bondedArea: string; billNumber: string; remarks: string; permitEnd: string; processType: string; permitNumber: string };
  SZZ454: { permitNumber: string; permitEnd: string; remarks: string };
  SZZ455: { permitNumber: string; customsOffice: string; applicant: string; bondedArea: string; billNumber: string; date: string; remarks: string; permitEnd: string };
  SZZ460: { resultCode: string; section: string; billNumber: string; status: string; cargoKind: string; bondedArea: string; carryInDate: string; carryInTime: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; hsCode: string; consignor: { code: string; name: string; address: string }; consignee: { code: string; name: string; address: string }; notifyParties: { code: string; name: string; address: string }[]; declarations: { declarationNumber: string; state: string; date: string; time: string; registrant: string }[] };
  SZZ461: { resultCode: string; section: string; billNumber: string; status: string; cargoKind: string; bondedArea: string; carryInDate: string; carryInTime: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; hsCode: string; consignor: { code: string; name: string; address: string }; consignee: { code: string; name: string; address: string }; notifyParties: { code: string; name: string; address: string }[]; permits: { state: string; date: string; permitNumber: string; time: string }[] };
  SZZ462: { resultCode: string; section: string; billNumber: string; status: string; cargoKind: string; bondedArea: string; carryInDate: string; carryInTime: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; hsCode: string; carrier: string; operator: string; arrivalDate: string; daysStored: string; containers: { containerNumber: string; containerSize: string; bondedArea: string; carryInDate: string; daysStored: string }[] };
  SZZ463: { resultCode: string; containerNumber: string; state: string; cargoKind: string; emptyOrFull: string; containerSize: string; containerType: string; convention: string; seals: string[]; vessel: string; vesselName: string; carrier: string; dischargePort: string; operator: string; bondedArea: string; carryInDate: string; carryInTime: string; carryOutDate: string; carryOutTime: string; destination: string; listNumber: string; transportNumber: string; declarant: string; blanketApproval: string; states: string[]; bills: { billNumber: string; status: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string }[] };
  SZZ464: { handlingNumber: string; registrant: string; bondedArea: string; billNumber: string; parts: { billNumber: string }[] };
  SZZ600: { carrier: string; bookingNumber: string; requestNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; loadingYard: string; receiptYard: string; shipperName: string; goods: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };
  SZZ601: { carrier: string; bookingNumber: string; requestNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; loadingYard: string; receiptYard: string; shipperName: string; goods: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };
  SZZ602: { carrier: string; bookingNumber: string; requestNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; loadingYard: string; receiptYard: string; shipperName: string; goods: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };
  SZZ603: { requestNumber: string; requester: string; bookingNumber: string; carrier: string; addressee: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; shipperName: string; goods: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };
  SZZ604: { requestNumber: string; requester: string; bookingNumber: string; carrier: string; addressee: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; shipperName: string; goods: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };
  SZZ605: { requestNumber: string; requester: string; bookingNumber: string; carrier: string; addressee: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; shipperName: string; goods: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };
  SZZ606: { carrier: string; bookingNumber: string; requestNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; loadingYard: string; receiptYard: string; shipperName: string; goods: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };
  SZZ607: { refusalRemarks: string; requestNumber: string; requester: string; bookingNumber: string; carrier: string; addressee: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; shipperName: string; goods: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };
  SZZ608: { carrier: string; bookingNumber: string; requestNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; loadingYard: string; receiptYard: string; shipperName: string; goods: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };
  SZZ609: { processType: string; requestNumber: string; carrier: string; addressee: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; shipperName: string; goods: string; remarks: string; emailAddresses: string[]; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };
  SZZ610: { emailProcedure: string; emailAddresses: string[] };
  SZZ611: { resultCode: string; vessel: string; voyage: string; bookings: { carrier: string; bookingNumber: string; voyage: string; loadingPort: string; dischargePort: string; shipperName: string; equipment: { containerSize: string; containerType: string; containerCount: string }[] }[] };
  SZZ619: { user: string; lists: { emailProcedure: string; emailAddresses: string[]; recipientNames: string[] }[] };
  SZZ630: { pickupNumber: string; orderer: string; applicantName: string; applicantPhone: string; carrier: string; bookingNumber: string; yard: string; notifiedParty: string; pickupDate: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string }[] };
  SZZ631: { pickupNumber: string; orderer: string; applicantName: string; applicantPhone: string; carrier: string; bookingNumber: string; yard: string; notifiedParty: string; pickupDate: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string }[] };
  SZZ632: { pickupNumber: string; orderer: string; carrier: string; bookingNumber: string; pickupPlace: string; releaseDate: string; returnYardName: string; remarksToPlace: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string }[] };
  SZZ633: { pickupNumber: string; orderer: string; advice: string; carrier: string; bookingNumber: string; yard: string; notifiedParty: string; pickupDate: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string }[] };
  SZZ660: { containerNumber: string; containerSize: string; containerType: string; seals: string[]; bondedArea: string; destination: string; cargo: { exportNumber: string; goods: string }[] };
  SZZ661: { processType: string; containerNumber: string; containerSize: string; containerType: string; seals: string[]; carrier: string; bookingNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; loadingYard: string; grossWeight: string; weightUnit: string; tareWeight: string; tareUnit: string };
  SZZ662: { processType: string; formerContainerNumber: string; containerNumber: string; containerSize: string; containerType: string; seals: string[]; bondedArea: string; destination: string; cargo: { exportNumber: string; goods: string }[] };
  SZZ663: { processType: string; instructionNumber: string; registrant: string; declarant: string; notifiedUser: string; bookingNumber: string; forwarder: string; billCount: string; exporterCode: string; exporterName: string; carrier: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; departureDate: string; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; remarks: string };
  SZZ664: { processType: string; exportNumber: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; reshipment: string; importBillNumber: string; registrant: string; exporterCode: string; exporterName: string; declarant: string; carrier: string; bookingNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; departureDate: string; plannedCarryInDate: string; plannedAreas: string[] };
  SZZ665: { resultCode: string; exportNumber: string; bondedArea: string; reason: string; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; carriedIn: CarriedInFigures; carryInDate: string; carryInTime: string; exporterCode: string; exporterName: string; declarant: string; carrier: string; bookingNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; departureDate: string; remarks: string };
  SZZ666: { handlingNumber: string; bondedArea: string; startDate: string; startTime: string; endDate: string; endTime: string; exportNumber: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; lots: { exportNumber: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string }[] };
  SZZ667: { processType: string; carryOutNumber: string; exportNumber: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; permitNumber: string; bondedArea: string; destination: string; carryOutDate: string; carryOutTime: string; carrier: string; bookingNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; departureDate: string };
  SZZ668: { resultCode: string; containerNumber: string; containerSize: string; containerType: string; seals: string[]; destination: string; newContainerNumber: string };
  SZZ669: { resultCode: string; containerNumber: string; containerSize: string; containerType: string; seals: string[]; bondedArea: string; destination: string; cargo: { exportNumber: string; goods: string }[] };
  SZZ670: { resultCode: string; section: string; billNumber: string; status: string; cargoKind: string; bondedArea: string; carryInDate: string; carryInTime: string; goods: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; reshipment: string; instructionNumber: string; importBillNumber: string; exporterCode: string; exporterName: string; declarant: string; carrier: string; bookingNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; departureDate: string; plannedCarryInDate: string; plannedAreas: string[]; loadingListNumber: string; loadedVessel: string; confirmationDate: string; parts: { bondedArea: string; state: string; boundFor: string; carryInDate: string; carryInTime: string; packages: string; grossWeight: string }[] };
  SZZ690: { processType: string; dangerousGoodsNumber: string; declarant: string; status: string; checkRemarks: string; carrier: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; yard: string; bookingNumber: string; containerNumber: string; shipperName: string; emergencyPhone: string; pages: { page: string; unNumber: string; shippingName: string; imoClass: string; packingGroup: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; firstAid: string; protectiveGear: string }[] };
  SZZ691: { issueDate: string; issuerName: string; carrier: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; yard: string; bookingNumber: string; containerNumber: string; shipperName: string; emergencyPhone: string; articles: { unNumber: string; shippingName: string; imoClass: string; packingGroup: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; firstAid: string; protectiveGear: string }[] };
  SZZ692: { processType: string; dangerousGoodsNumber: string; carrier: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; yard: string; bookingNumber: string; containerNumber: string; shipperName: string; emergencyPhone: string; articles: { unNumber: string; shippingName: string; imoClass: string; packingGroup: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; firstAid: string; protectiveGear: string }[] };
  SZZ693: { dangerousGoodsNumber: string; declarant: string; status: string; checkRemarks: string; carrier: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; yard: string; bookingNumber: string; containerNumber: string; shipperName: string; emergencyPhone: string };
  SZZ694: { dangerousGoodsNumber: string; declarant: string; status: string; checkRemarks: string; carrier: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; yard: string; bookingNumber: string; containerNumber: string; shipperName: string; emergencyPhone: string };
  SZZ695: { dangerousGoodsNumber: string; verdict: string; checkRemarks: string; carrier: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; yard: string; bookingNumber: string; containerNumber: string; shipperName: string; emergencyPhone: string; articles: { unNumber: string; shippingName: string; imoClass: string; packingGroup: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; firstAid: string; protectiveGear: string }[] };
  SZZ696: { processType: string; carrier: string; vessel: string; voyage: string; loadingPort: string; cutOffDate: string; cutOffTime: string };
  SZZ697: { carrier: string; vessel: string; voyage: string; loadingPort: string; cutOffDate: string; cutOffTime: string };
  SZZ698: { resultCode: string; dangerousGoodsNumber: string; declarant: string; status: string; checkRemarks: string; carrier: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; yard: string; bookingNumber: string; containerNumber: string; shipperName: string; emergencyPhone: string; articles: { unNumber: string; shippingName: string; imoClass: string; packingGroup: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; firstAid: string; protectiveGear: string }[] };
  SZZ699: { carrier: string; vessel: string; voyage: string; loadingPort: string; rows: { dangerousGoodsNumber: string; bookingNumber: string; containerNumber: string; dischargePort: string; unNumber: string; shippingName: string; imoClass: string; packingGroup: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string }[] };
  SZZ700: { processType: string; carrier: string; vessel: string; voyage: string; loadingPort: string; declarations: string[] };
  SZZ701: { carrier: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; yard: string; bookingNumber: string; containerNumber: string; shipperName: string; emergencyPhone: string; articles: { unNumber: string; shippingName: string; imoClass: string; packingGroup: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; firstAid: string; protectiveGear: string }[] };
  SZZ720: { notifier: string; processType: string; billNumber: string; addressee: string; haulierId: string; collectionDate: string; containers: { containerNumber: string }[] };
  SZZ721: { processType: string; billNumber: string; addressee: string; haulierId: string; collectionDate: string; containers: { containerNumber: string }[] };
  SZZ722: { registrant: string; processType: string; vessel: string; loadingPort: string; loadingPortName: string; voyage: string; carrier: string; bookingNumber: string; bookingSuffix: string; houseBillNumber: string; dischargePort: string; notifiedUsers: string[]; consignor: Party; consignee: Party; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; remarks: string; containers: { containerNumber: string; containerSize: string; containerType: string; seals: string[] }[] };
  SZZ723: { registrant: string; processType: string; vessel: string; loadingPort: string; voyage: string; carrier: string; bookingNumber: string; bookingSuffix: string; houseBillNumber: string; dischargePort: string; notifiedUsers: string[]; consignor: Party; consignee: Party; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; remarks: string; chassisNumbers: string[] };
  SZZ724: { processType: string; vessel: string; loadingPort: string; loadingPortName: string; voyage: string; carrier: string; bookingNumber: string; bookingSuffix: string; houseBillNumber: string; dischargePort: string; notifiedUsers: string[]; consignor: Party; consignee: Party; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; remarks: string; containers: { containerNumber: string; containerSize: string; containerType: string; seals: string[] }[] };
  SZZ725: { processType: string; vessel: string; loadingPort: string; voyage: string; carrier: string; bookingNumber: string; bookingSuffix: string; houseBillNumber: string; dischargePort: string; notifiedUsers: string[]; consignor: Party; consignee: Party; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; remarks: string; chassisNumbers: string[] };
  SZZ726: { resultCode: string; vessel: string; loadingPort: string; voyage: string; loadingPortName: string; carrier: string; bookingNumber: string; bookingSuffix: string; houseBillNumber: string; registrant: string; shipKind: string; corrections: string; updateDate: string; dischargePort: string; notifiedUsers: string[]; consignor: Party; consignee: Party; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; remarks: string; chassisNumbers: string[]; containers: { containerNumber: string; containerSize: string; containerType: string; seals: string[] }[] };
  SZZ727: { resultCode: string; carrier: string; vessel: string; voyage: string; entries: { bookingNumber: string; bookingSuffix: string; houseBillNumber: string; loadingPort: string; registrant: string; shipKind: string; corrections: string; updateDate: string }[] };
  SZZ750: { rows: { bondedArea: string; direction: string; movementDate: string; movementTime: string; billNumber: string; vessel: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; approvals: string[] }[] };
  SZZ751: { rows: { bondedArea: string; direction: string; movementDate: string; movementTime: string; billNumber: string; vessel: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; approvals: string[] }[] };
  SZZ752: { submissions: string; outOfHoursNotices: string; rows: { submissionDate: string; listNumber: string; customsOffice: string; outOfHours: string; containerManager: string; vessel: string; dischargePort: string; containerCount: string }[] };
  SZZ753: { submissions: string; outOfHoursNotices: string; rows: { submissionDate: string; listNumber: string; customsOffice: string; outOfHours: string; carrier: string; vessel: string; loadingPort: string; containerCount: string }[] };
  SZZ754: { rows: { submissionDate: string; vessel: string; voyage: string; carrier: string; originPort: string; loadingPort: string; dischargePort: string; billNumber: string; containerNumber: string; containerSize: string; goods: string; hsCode: string; statisticsCode: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string }[] };
  SZZ755: { rows: { submissionDate: string; vessel: string; voyage: string; carrier: string; originPort: string; loadingPort: string; dischargePort: string; billNumber: string; containerNumber: string; containerSize: string; goods: string; hsCode: string; statisticsCode: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string }[] };
  SZZ756: { rows: { submissionDate: string; vessel: string; voyage: string; carrier: string; originPort: string; loadingPort: string; dischargePort: string; billNumber: string; containerNumber: string; containerSize: string; goods: string; hsCode: string; statisticsCode: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string }[] };
}

export type OutputCodes = { SAD1AG: "SAD1AG2" | "AAD1AG2"; SAD419: "SAD4191" | "AAD4191"; SAD420: "SAD4201" | "AAD4201"; SAD421: "SAD4211" | "AAD4211"; SAD422: "SAD4221" | "AAD4221"; SAD423: "SAD4231" | "AAD4231"; SAD431: "SAD4311" | "AAD4311"; SAD488: "SAD4881" | "AAD4881"; SAD625: "SAD6251" | "AAD6251"; SAE1LF: "SAE1LF3" | "AAE1LD0"; SAE400: "SAE4001" | "AAE4001"; SAE401: "SAE4011" | "AAE4011"; SAE404: "SAE4041" | "AAE4041"; SAE405: "SAE4051" | "AAE4051"; SAF001: "SAF0010" | "AAF0010"; SAF002: "SAF0021" | "AAF0021"; SAF021: "SAF0211" | "AAF0211"; SAF022: "SAF0221" | "AAF0221"; SZZ202: "SZZ2020" | "AZZ2020"; SZZ203: "SZZ2030" | "AZZ2030"; SZZ204: "SZZ2040" | "AZZ2040"; SZZ205: "SZZ2050" | "AZZ2050"; SZZ206: "SZZ2060" | "AZZ2060"; SZZ207: "SZZ2070" | "AZZ2070"; SZZ219: "SZZ2190" | "AAE4531"; SZZ220: "SZZ2200" | "AZZ2200"; SZZ221: "SZZ2210" | "AZZ2210"; SZZ222: "SZZ2220" | "AZZ2220"; SZZ223: "SZZ2230" | "AZZ2230"; SZZ224: "SZZ2240" | "AZZ2240"; SZZ225: "SZZ2250" | "AZZ2250"; SZZ226: "SZZ2260" | "AZZ2260"; SZZ227: "SZZ2270" | "AZZ2270"; SZZ228: "SZZ2280" | "AZZ2280"; SZZ229: "SZZ2290" | "AAE4521" };

export interface Procedures {
  "1CE": {
    input: { declarationNumber: string };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { packagesDiffer: true; noSuchDeclaration: true; notAtCarryIn: true };
    warnings: object;
    outputs: { carryInState: Outputs["SZZ224"]; exportInspection: Outputs["SZZ223"]; exportPermitNotice: Outputs["SAE1LF"]; permittedExport: Outputs["SZZ222"] };
    outputCodes: { carryInState: OutputCodes["SZZ224"]; exportInspection: OutputCodes["SZZ223"]; exportPermitNotice: OutputCodes["SAE1LF"]; permittedExport: OutputCodes["SZZ222"] };
  };
  "ACL01": {
    input: { processType: "1" | "5" | "8" | "9"; vessel: string; loadingPort: string; loadingPortName: string; voyage: string; carrier: string; bookingNumber: string; bookingSuffix: string; houseBillNumber: string; dischargePort: string; notifiedUsers: string[]; consignor: Party; consignee: Party; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; remarks: string; containers: { containerNumber: string; containerSize: string; containerType: string; seals: string[] }[] };
    earlier: { processType: string; carrier: string; bookingNumber: string; houseBillNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; notifiedUsers: string[]; consignor: Party; consignee: Party; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; remarks: string; containers: { containerNumber: string; containerSize: string; containerType: string; seals: string[] }[] };
    notice: { resultCode: string; processType: string; carrier: string; bookingNumber: string; houseBillNumber: string };
    rules: { otherRegistrant: true; loadingPortAbroad: true; loadingDataUnknown: true; loadingDataExists: true; otherShipKind: true; bookingCancelled: true; loadingDataAmbiguous: true };
    warnings: { checkDigit: true };
    outputs: { loadingData: Outputs["SZZ722"] };
    outputCodes: object;
  };
  "ACL02": {
    input: { processType: "1" | "5" | "9"; vessel: string; loadingPort: string; voyage: string; carrier: string; bookingNumber: string; bookingSuffix: string; houseBillNumber: string; dischargePort: string; notifiedUsers: string[]; consignor: Party; consignee: Party; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; remarks: string; chassisNumbers: string[] };
    earlier: { processType: string; carrier: string; bookingNumber: string; houseBillNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; notifiedUsers: string[]; consignor: Party; consignee: Party; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; remarks: string; chassisNumbers: string[] };
    notice: { resultCode: string; processType: string; carrier: string; bookingNumber: string; houseBillNumber: string };
    rules: { otherRegistrant: true; vesselUnknown: true; loadingPortAbroad: true; loadingDataUnknown: true; loadingDataExists: true; otherShipKind: true; bookingCancelled: true; loadingDataAmbiguous: true };
    warnings: object;
    outputs: { loadingData: Outputs["SZZ723"] };
    outputCodes: object;
  };
  "ACL11": {
    input: { carrier: string; bookingNumber: string; bookingSuffix: string; vessel: string; loadingPort: string; voyage: string };
    earlier: never;
    notice: { resultCode: string; carrier: string; bookingNumber: string };
    rules: { otherRegistrant: true; bookingUnknown: true; bookingCancelled: true; loadingDataAmbiguous: true };
    warnings: { aclSendAgain: true };
    outputs: { recalledForContainers: Outputs["SZZ724"]; recalledForConventional: Outputs["SZZ725"] };
    outputCodes: object;
  };
  "ACL12": {
    input: { carrier: string; bookingNumber: string; houseBillNumber: string; bookingSuffix: string; vessel: string; loadingPort: string; voyage: string };
    earlier: never;
    notice: { resultCode: string; carrier: string; bookingNumber: string; houseBillNumber: string };
    rules: { otherRegistrant: true; loadingDataUnknown: true; loadingDataAmbiguous: true };
    warnings: { aclSendAgain: true };
    outputs: { recalledForContainers: Outputs["SZZ724"]; recalledForConventional: Outputs["SZZ725"] };
    outputCodes: object;
  };
  "AHR": {
    input: { processType: "9"; serviceProvider: string; vessel: string; vesselName: string; vesselNationality: string; voyage: string; carrier: string; loadingPort: string; loadingPortName: string; loadingPortSuffix: string; masterBillNumber: string; housesComplete: "E" | ""; houseBillNumber: string; plannedDepartureDate: string; plannedDepartureTime: string; gmtOffset: string; relaxedArea: "Y" | ""; notifiedUsers: string[]; dischargePort: string; arrivalDate: string; originPort: string; originPortName: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: FiledParty; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; dangerousGoods: { imdgClass: string; unNumber: string }[]; freight: string; freightCurrency: string; value: string; valueCurrency: string; temporaryLanding: "28" | ""; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; followsMaster: "Y" | ""; deletionReason: "1" | "2" | "3" | "4" | "5" | ""; deletionText: string; containers: { containerNumber: string; seals: string[]; emptyOrFull: string; containerSize: string; containerType: string; ownership: string }[] };
    earlier: never;
    notice: { resultCode: string; masterBillNumber: string; houseBillNumber: string; mismatch: string };
    rules: { providerMissing: true; providerUnknown: true; providerNotTheUsers: true; providerPasswordWrong: true; providerNotAllowed: true; vesselCodeReserved: true; houseCarrier: true; vesselUndescribed: true; portUnnamed: true; transitWithoutDestination: true; yenWithDecimals: true; housePrefixWrong: true; houseIsItsMaster: true; alreadyFiled: true; masterIsHouse: true; tooManyHouses: true; noHouses: true; notTheFiler: true; alreadyComplete: true; housesAreComplete: true };
    warnings: object;
    outputs: { filingReport: Outputs["SZZ001"]; discrepancies: Outputs["SAS108"]; customsDiscrepancies: Outputs["SZZ002"]; houseStatus: Outputs["SAS157"]; housesCompleted: Outputs["SAS135"]; masterStatus: Outputs["SAS148"]; advanceNotice: Outputs["SAS111"]; relatedHouseNotices: Outputs["SAS144"] };
    outputCodes: object;
  };
  "AMR": {
    input: { processType: "9"; serviceProvider: string; deletionReason: "1" | "2" | "3" | "4" | "5" | ""; deletionText: string; vessel: string; vesselName: string; vesselNationality: string; operatorVoyage: string; voyage: string; carrier: string; loadingPort: string; loadingPortName: string; loadingPortSuffix: string; billNumber: string; plannedDepartureDate: string; plannedDepartureTime: string; gmtOffset: string; relaxedArea: "Y" | ""; masterFlag: "M" | ""; notifiedUsers: string[]; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; originPort: string; originPortName: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: FiledParty; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; dangerousGoods: { imdgClass: string; unNumber: string }[]; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: "28" | ""; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; containers: Container[] };
    earlier: never;
    notice: { resultCode: string; billNumber: string; mismatch: string };
    rules: { providerMissing: true; providerUnknown: true; providerNotTheUsers: true; providerPasswordWrong: true; providerNotAllowed: true; vesselCodeReserved: true; houseCarrier: true; otherCarrier: true; noAgency: true; vesselUndescribed: true; portUnnamed: true; transitWithoutDestination: true; yenWithDecimals: true; billPrefixWrong: true; alreadyFiled: true; filedAsHouse: true };
    warnings: object;
    outputs: { filingReport: Outputs["SZZ001"]; discrepancies: Outputs["SAS108"]; customsDiscrepancies: Outputs["SZZ002"]; housesCompleted: Outputs["SAS135"]; masterStatus: Outputs["SAS148"]; advanceNotice: Outputs["SAS111"]; relatedHouseNotices: Outputs["SAS144"] };
    outputCodes: object;
  };
  "ATD": {
    input: { processType: "5" | "9"; serviceProvider: string; vessel: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; departureDate: string; departureTime: string; gmtOffset: string; relaxedArea: "Y" | "" };
    earlier: never;
    notice: { resultCode: string; vessel: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string };
    rules: { providerMissing: true; providerUnknown: true; providerNotTheUsers: true; providerPasswordWrong: true; providerNotAllowed: true; otherCarrier: true; houseCarrier: true; noAgency: true; alreadyReported: true; notReported: true };
    warnings: object;
    outputs: { departureReport: Outputs["SZZ003"]; discrepancies: Outputs["SAS108"]; customsDiscrepancies: Outputs["SZZ002"] };
    outputCodes: object;
  };
  "BIA": {
    input: { carryInDate: string; carryInTime: string; arrivalKind: "A" | "B" | "C" | "D" | "E"; bondedArea: string; units: { number: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; specialCargo: string; marks: string; accidentFlag: string; accidentCodes: string[]; remarks: string }[] };
    earlier: never;
    notice: { resultCode: string; arrivalKind: string; bondedArea: string };
    rules: { notProxy: true; notPermitHolder: true; containerByYard: true; noBondedArea: true; dateOutsidePastYear: true; areaOutsideSystem: true; severalNumbers: true; masterNotAlone: true; transportUnknown: true; transportToElsewhere: true; transportArrived: true; transportFromShipside: true; transportBillUnknown: true; transportNotCarriedOut: true; containerUnknown: true; containerNotCarriedOut: true; containerCarriedIn: true; containerToElsewhere: true; containerByBoatNote: true; masterNotCarriedOut: true; masterCarriedIn: true; masterToElsewhere: true; masterByBoatNote: true; noneButHousesArrived: true; billUnknown: true; billNotCarriedOut: true; billCarriedIn: true; billToElsewhere: true; billByBoatNote: true; noneOfLooseCargo: true; houseCarriedIn: true; houseUnlinked: true; housesMasterUnknown: true; houseSortedElsewhere: true; housesMasterNotCarriedOut: true; housesMasterCarriedIn: true; housesMasterToElsewhere: true; housesMasterByBoatNote: true; noneOfLooseHouse: true; boatNoteBillUnknown: true; notFromShipside: true; boatNoteCarriedIn: true; containerUncleared: true; declarationUnknown: true; declaredBillUnknown: true; notSentToInspection: true; inspectedToElsewhere: true; inspectedCarriedIn: true; sortingByProxy: true };
    warnings: { internalProcessing: true };
    outputs: { unitResult: Outputs["SZZ420"]; dangerousCargo: Outputs["SZZ150"]; accident: Outputs["SZZ151"]; storageArrival: Outputs["SZZ300"]; startCancelled: Outputs["SZZ152"]; carryInByProxy: Outputs["SZZ421"] };
    outputCodes: object;
  };
  "BIB": {
    input: { carryInDate: string; carryInTime: string; bondedArea: string; approvals: string[]; vessel: string; voyage: string; carrier: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; temporaryLanding: "28" | ""; vesselName: string; billNumber: string; loadingPort: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; otherLaws: string[]; remarks: string; accidentFlag: "Z" | "M" | ""; accidentCodes: string[] };
    earlier: never;
    notice: { resultCode: string; billNumber: string };
    rules: { noBondedArea: true; placeOfAnother: true; houseCarrier: true; portNotInJapan: true; houseAwaitsSorting: true; billRegistered: true; declarationStarted: true; billOnManifest: true; billFromOutside: true; vesselUnknown: true };
    warnings: { carryInDateFar: true; carryInTimeWanted: true };
    outputs: { dangerousCargo: Outputs["SZZ150"]; accident: Outputs["SZZ151"] };
    outputCodes: object;
  };
  "BIC": {
    input: { exportNumber: string; bondedArea: string; carryInDate: string; carryInTime: string; packages: string; grossWeight: string; volume: string; accidentFlag: "Z" | "M" | ""; accidentCodes: string[] };
    earlier: never;
    notice: { resultCode: string; exportNumber: string };
    rules: { noBondedArea: true; notKeeper: true; carryInNotInPastYear: true; exportCargoUnknown: true; alreadyCarriedIn: true; tooManyPackages: true; lotVanned: true; reshipmentInParts: true; importCargoElsewhere: true; onHold: true; accident: true; correctionPending: true; manualHandling: true; outOfBond: true; underImportDeclaration: true };
    warnings: { areaNotPlanned: true; packagesOutstanding: true };
    outputs: { accident: Outputs["SZZ151"]; startCancelled: Outputs["SZZ152"] };
    outputCodes: object;
  };
  "BID": {
    input: { exportNumber: string; bondedArea: string; carryInDate: string; carryInTime: string; accidentFlag: "Z" | "M" | ""; accidentCodes: string[] };
    earlier: never;
    notice: { resultCode: string; exportNumber: string; packages: string };
    rules: { noBondedArea: true; notKeeper: true; carryInNotInPastYear: true; exportCargoUnknown: true; lotNotBoundHere: true };
    warnings: object;
    outputs: { accident: Outputs["SZZ151"] };
    outputCodes: object;
  };
  "BIE": {
    input: { exportNumber: string; bondedArea: string; carryInDate: string; carryInTime: string; permitNumber: string; reshipment: "R" | ""; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; exporterCode: string; exporterName: string; carrier: string; bookingNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; departureDate: string; remarks: string };
    earlier: never;
    notice: { resultCode: string; exportNumber: string };
    rules: { noBondedArea: true; notKeeper: true; carryInNotInPastYear: true; loadingPortAbroad: true; billRegistered: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "BIF": {
    input: { exportNumber: string; bondedArea: string; reason: "MIS" | "QTY" | "DOC" | "OTH" | ""; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; carriedIn: CarriedInFigures; carryInDate: string; carryInTime: string; exporterCode: string; exporterName: string; declarant: string; carrier: string; bookingNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; departureDate: string; remarks: string };
    earlier: never;
    notice: { resultCode: string; exportNumber: string; pending: string };
    rules: { noBondedArea: true; notKeeper: true; loadingPortAbroad: true; carryInNotInPastYear: true; exportCargoUnknown: true; lotNotInArea: true; manualHandling: true; onHold: true; correctionPending: true; accident: true; switchedToAir: true; moreThanTotal: true; carryInFixed: true; vannedCountDiffers: true };
    warnings: { changeDeclaration: true };
    outputs: { pendingCorrection: Outputs["SZZ449"] };
    outputCodes: object;
  };
  "BIF11": {
    input: { exportNumber: string; bondedArea: string };
    earlier: never;
    notice: object;
    rules: { noBondedArea: true; notKeeper: true; exportCargoUnknown: true; lotNotInArea: true; manualHandling: true; onHold: true; correctionPending: true; accident: true; switchedToAir: true };
    warnings: object;
    outputs: { recalled: Outputs["SZZ665"] };
    outputCodes: object;
  };
  "BIL": {
    input: { awbNumber: string; packages: string; weight: string; goods: string; reshipment: "Y" | ""; master: "Y" | ""; accident: "Z" | "" };
    earlier: never;
    notice: { resultCode: string; awbNumber: string };
    rules: { noBondedArea: true; awbTotalTooLarge: true; switchUnconfirmed: true; awbBoundElsewhere: true; awbNotAwaited: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "BIL01": {
    input: { slipNumber: string; building: string; onVehicle: string; outOfHours: string; spare: string; awbs: { action: string; awbNumber: string; loadingAirport: string; permitNumber: string; goods: string; accident: string; remarks: string }[] };
    earlier: never;
    notice: { resultCode: string; slipNumber: string };
    rules: { noBondedArea: true; slipUnknown: true; awbUnknown: true; awbNotOnSlip: true; awbNotAwaited: true; awbBoundElsewhere: true; switchUnconfirmed: true; awbTotalTooLarge: true };
    warnings: object;
    outputs: { carriedIn: Outputs["AZZ020"] };
    outputCodes: object;
  };
  "BIN01": {
    input: { transportNumber: string; startDate: string; startTime: string; endDate: string; endTime: string; freePeriod: string };
    earlier: never;
    notice: { resultCode: string; transportNumber: string };
    rules: { noBondedArea: true; boundElsewhere: true; transportUnknown: true; notUnderWay: true; switchUnconfirmed: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "BIX": {
    input: { billNumber: string; reason: "DBL" | "MIS" | "OTH"; explanation: string; newBillNumber: string };
    earlier: never;
    notice: { resultCode: string; billNumber: string; newBillNumber: string };
    rules: { otherCarryInRegistrant: true; billUnknown: true; notFromOutside: true; tooLateToCancelCarryIn: true; correctionPending: true; cargoBuiltOn: true; billRegistered: true; declarationStarted: true; billOnManifest: true; billFromOutside: true };
    warnings: object;
    outputs: { pendingCorrection: Outputs["SZZ449"] };
    outputCodes: object;
  };
  "BIX11": {
    input: { billNumber: string };
    earlier: never;
    notice: object;
    rules: { otherCarryInRegistrant: true; billUnknown: true; notFromOutside: true; tooLateToCancelCarryIn: true; correctionPending: true; cargoBuiltOn: true };
    warnings: object;
    outputs: { recalled: Outputs["SZZ452"] };
    outputCodes: object;
  };
  "BKC": {
    input: { processType: "1" | "5" | ""; carrier: string; bookingNumber: string; requestNumber: string; refusalRemarks: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; loadingYard: string; receiptYard: string; shipperName: string; goods: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };
    earlier: never;
    notice: { resultCode: string; processType: string; carrier: string; bookingNumber: string; requestNumber: string };
    rules: { otherCarrier: true; noAgency: true; loadingPortAbroad: true; loadingYardNotYard: true; receiptYardNotYard: true; equipmentRepeated: true; bookingUnknown: true; bookingCancelled: true; requestToOtherCarrier: true; requestUnknown: true; requestCancelled: true; requestAnswered: true; bookingAnswersOther: true };
    warnings: object;
    outputs: { requestAcceptance: Outputs["SZZ606"]; requestRefusal: Outputs["SZZ607"]; acceptanceWithdrawn: Outputs["SZZ608"]; changeNotice: Outputs["SZZ601"]; cancellationNotice: Outputs["SZZ602"]; pickupVoided: Outputs["SZZ633"]; pickupCancellation: Outputs["SAT087"] };
    outputCodes: object;
  };
  "BKR": {
    input: { carrier: string; bookingNumber: string; requestNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; loadingYard: string; receiptYard: string; shipperName: string; goods: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };
    earlier: never;
    notice: { resultCode: string; carrier: string; bookingNumber: string };
    rules: { otherCarrier: true; noAgency: true; loadingPortAbroad: true; loadingYardNotYard: true; receiptYardNotYard: true; equipmentRepeated: true; bookingExists: true; requestToOtherCarrier: true; requestUnknown: true; requestCancelled: true; requestAnswered: true };
    warnings: object;
    outputs: { requestAcceptance: Outputs["SZZ606"]; bookingNotice: Outputs["SZZ600"] };
    outputCodes: object;
  };
  "BLL": {
    input: { serviceProvider: string; processType: "1" | "9"; linkKind: "1" | "2" | "3"; reason: string; billsBefore: string[]; billsAfter: string[] };
    earlier: never;
    notice: { resultCode: string; linkNumber: string };
    rules: { providerMissing: true; providerUnknown: true; providerNotTheUsers: true; providerPasswordWrong: true; providerNotAllowed: true; tooManyBefore: true; tooManyAfter: true; beforeOfOtherCarrier: true; afterOfOtherCarrier: true; noAgency: true; beforeOfOtherFiler: true; afterOfOtherFiler: true; notTheRegistrant: true; beforeLinked: true; afterLinked: true; beforeNotLinked: true; afterNotLinked: true; billsDiffer: true; kindDiffers: true; beforeNotFiled: true; underNotice: true; houseUnderNotice: true; afterNotAHouse: true; afterUnknown: true; partlyFiled: true; masterFlagDiffers: true; cargoKindDiffers: true; sailingDiffers: true; beforeOnManifest: true; afterDischarged: true; notInContainers: true; onPlatforms: true; passingThrough: true; loadedInJapan: true; manifestDiffers: true };
    warnings: object;
    outputs: { customsDiscrepancies: Outputs["SZZ002"]; discrepancies: Outputs["SAS108"]; houseStatus: Outputs["SAS157"]; filingReport: Outputs["SZZ001"] };
    outputCodes: object;
  };
  "BOA": {
    input: { processType: "1" | "9"; carryOutDate: string; carryOutTime: string; bondedArea: string; destination: string; containerNumber: string; billNumber: string };
    earlier: never;
    notice: { resultCode: string; containerNumber: string; billNumber: string };
    rules: { noBondedArea: true; areaOfAnother: true; otherCarryOutRegistrant: true; carryOutInFuture: true; destinationUnknown: true; containerNotAtOrigin: true; billNotAtOrigin: true; billLeavesInContainers: true; containerOnHold: true; containerAccident: true; onHold: true; accident: true; correctionPending: true; manualHandling: true; carryOutUnapproved: true; otherDestination: true; notOnTheRoad: true; switchedToAir: true };
    warnings: { periodOver: true };
    outputs: { carryOut: Outputs["SZZ402"] };
    outputCodes: object;
  };
  "BOC": {
    input: { processType: "1" | "9"; exportNumber: string; bondedArea: string; destination: string; carryOutDate: string; carryOutTime: string };
    earlier: never;
    notice: { resultCode: string; exportNumber: string; carryOutNumber: string };
    rules: { noBondedArea: true; notKeeper: true; destinationWrong: true; carryOutInFuture: true; exportCargoUnknown: true; lotNotLooseInArea: true; lotUnpermitted: true; lotNotOnTheRoad: true; onHold: true; accident: true; correctionPending: true; manualHandling: true; switchedToAir: true };
    warnings: object;
    outputs: { carriedOut: Outputs["SZZ667"] };
    outputCodes: object;
  };
  "BRA": {
    input: { requestNumber: string; refusalRemarks: string };
    earlier: never;
    notice: { resultCode: string; requestNumber: string };
    rules: { requestToOtherCarrier: true; requestUnknown: true; requestCancelled: true; requestAnswered: true };
    warnings: object;
    outputs: { requestRefusal: Outputs["SZZ607"] };
    outputCodes: object;
  };
  "BRR": {
    input: { processType: "1" | "5" | "9"; requestNumber: string; carrier: string; addressee: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; shipperName: string; goods: string; remarks: string; emailAddresses: string[]; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };
    earlier: { processType: string; requestNumber: string; emailAddresses: string[]; carrier: string; addressee: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; shipperName: string; goods: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string }[] };
    notice: { resultCode: string; processType: string; requestNumber: string };
    rules: { otherRequester: true; addresseeNoAgent: true; loadingPortAbroad: true; equipmentRepeated: true; requestUnknown: true; requestCancelled: true; carrierChanged: true; noAddressee: true };
    warnings: object;
    outputs: { requestNotice: Outputs["SZZ603"]; correctionNotice: Outputs["SZZ604"]; cancellationNotice: Outputs["SZZ605"] };
    outputCodes: object;
  };
  "BRR11": {
    input: { requestNumber: string };
    earlier: never;
    notice: { resultCode: string; requestNumber: string };
    rules: { otherRequester: true; requestUnknown: true; requestCancelled: true };
    warnings: { sendAgain: true };
    outputs: { recalledRequest: Outputs["SZZ609"] };
    outputCodes: object;
  };
  "CCA": {
    input: { declarationNumber: string };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; notRegistrant: true; noSpecialist: true; nothingToReview: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "CCL": {
    input: { vessel: string; carrier: string; loadingPort: string; loadingPortSuffix: string };
    earlier: never;
    notice: { resultCode: string; vessel: string; containerCount: string; billCount: string };
    rules: { otherCarrier: true; noAgency: true; nothingLoaded: true };
    warnings: object;
    outputs: { loadingConfirmed: Outputs["SZZ187"] };
    outputCodes: object;
  };
  "CCX": {
    input: { billNumber: string; accidentNumber: string; accidentFlag: "Z" | "M"; accidentCodes: string[]; remarks: string };
    earlier: never;
    notice: { resultCode: string; billNumber: string; accidentNumber: string };
    rules: { keptByAnother: true; billUnknown: true; notInStorage: true; manualHandling: true; correctionPending: true; accidentUnknown: true };
    warnings: object;
    outputs: { accident: Outputs["SZZ151"]; startCancelled: Outputs["SZZ152"] };
    outputCodes: object;
  };
  "CDB01": {
    input: { plannedDate: string; bondedArea: string; slipWanted: string; agent: string; slipNumber: string; awbs: AirLot[] };
    earlier: never;
    notice: { resultCode: string; slipNumber: string };
    rules: { awbOfAnother: true; slipUnknown: true; awbFromSea: true; totalTooSmall: true; slipFull: true };
    warnings: object;
    outputs: { slip: Outputs["AZZ019"] };
    outputCodes: object;
  };
  "CDN01": {
    input: { processType: "1" | "9"; billNumber: string; noticeCode: "HLD" | "DNL" | "DNU" | "SPD"; noticeSubject: string; instructions: string[]; contactName: string; contactPhone: string; contactFax: string; contactMail: string };
    earlier: never;
    notice: { resultCode: string; processType: string; billNumber: string; noticeCode: string };
    rules: { billUnknown: true; noNotice: true; otherNotice: true };
    warnings: object;
    outputs: { advanceNotice: Outputs["SAS111"]; noticeLifted: Outputs["SAS112"]; relatedHouseNotices: Outputs["SAS144"]; dischargePermission: Outputs["SAS122"] };
    outputCodes: object;
  };
  "CEA": {
    input: { declarationNumber: string };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; notDecidingOffice: true; notLodged: true; examinationEnded: true; declarationVoid: true };
    warnings: object;
    outputs: { importPermitNotice: Outputs["SAD1AG"]; importApproval: Outputs["SZZ204"]; permittedImport: Outputs["SAD431"]; paymentSlip: Outputs["SAF001"]; paymentNumber: Outputs["SAF002"]; accountUnusable: Outputs["SAF021"]; securityTooLow: Outputs["SAF022"] };
    outputCodes: { importPermitNotice: OutputCodes["SAD1AG"]; importApproval: OutputCodes["SZZ204"]; permittedImport: OutputCodes["SAD431"]; paymentSlip: OutputCodes["SAF001"]; paymentNumber: OutputCodes["SAF002"]; accountUnusable: OutputCodes["SAF021"]; securityTooLow: OutputCodes["SAF022"] };
  };
  "CEE": {
    input: { declarationNumber: string };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; notDecidingOffice: true; notLodged: true; examinationEnded: true; declarationVoid: true };
    warnings: object;
    outputs: { exportPermitNotice: Outputs["SAE1LF"]; permittedExport: Outputs["SZZ222"]; permitChanged: Outputs["SZZ225"] };
    outputCodes: { exportPermitNotice: OutputCodes["SAE1LF"]; permittedExport: OutputCodes["SZZ222"]; permitChanged: OutputCodes["SZZ225"] };
  };
  "CET": {
    input: { transportNumber: string };
    earlier: never;
    notice: { resultCode: string; transportNumber: string };
    rules: { otherOffice: true; transportUnknown: true; notUnderExamination: true; cargoEnded: true };
    warnings: object;
    outputs: { transportApproval: Outputs["SAS037"]; transportApprovalOfBills: Outputs["SAS038"]; approvedCargo: Outputs["SAS041"]; approvedCargoOfBills: Outputs["SAS042"]; airApprovalInside: Outputs["AZZ002"]; airApprovalOutside: Outputs["AZZ003"]; airArrivalForm: Outputs["AZZ004"]; reshipmentApproval: Outputs["AZZ005"]; seaToAirApproval: Outputs["AZZ006"]; approvedAirCargo: Outputs["AZZ007"] };
    outputCodes: object;
  };
  "CEY": {
    input: { permitNumber: string };
    earlier: never;
    notice: { resultCode: string; permitNumber: string };
    rules: { otherOffice: true; storageApplicationUnknown: true; storedCargoEnded: true; nothingToExamine: true };
    warnings: object;
    outputs: { storagePermit: Outputs["SZZ451"] };
    outputCodes: object;
  };
  "CHG": {
    input: { billNumber: string; awbNumber: string; packages: string; weight: string; goods: string; processType: "1" | "5" | "9" | "" };
    earlier: never;
    notice: { resultCode: string; billNumber: string; awbNumber: string };
    rules: { billUnknown: true; notSwitchable: true; notInBond: true; switchedToAir: true; correctionPending: true; transportDeclared: true; cargoRemoved: true; notSwitched: true; switchInTransport: true; switchBuiltOn: true; switchOfAnother: true; awbRegistered: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "CHG11": {
    input: { billNumber: string };
    earlier: never;
    notice: { resultCode: string; billNumber: string };
    rules: { billUnknown: true; notSwitchable: true; notInBond: true; correctionPending: true; transportDeclared: true; cargoRemoved: true; switchInTransport: true; switchBuiltOn: true; switchOfAnother: true };
    warnings: { sendAgain: true };
    outputs: { recalled: Outputs["AZZ021"] };
    outputCodes: object;
  };
  "CHH": {
    input: { awbNumber: string };
    earlier: never;
    notice: { resultCode: string; awbNumber: string; slipNumber: string };
    rules: { noBondedArea: true; noSwitchWaiting: true; onHold: true; accident: true; correctionPending: true; manualHandling: true; cargoRemoved: true; transportUnapproved: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "CHJ": {
    input: { processType: "1" | "9"; handlingNumber: string; splitKind: "A" | "B" | "C" | ""; billNumber: string; parts: { goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; specialCargo: string; bondedArea: string; containerNumbers: string[] }[] };
    earlier: never;
    notice: { resultCode: string; handlingNumber: string; billNumber: string };
    rules: { otherRegistrant: true; partCountWrong: true; partWithoutContainer: true; suffixesExhausted: true; handlingUnknown: true; tooLateToCancel: true; notASplit: true; billUnknown: true; notImportCargo: true; notWhollyInYard: true; containerLeftOut: true; noneArrived: true; whollyArrived: true; containerElsewhere: true; notDispersed: true; partOnTheRoad: true; transportApproved: true; transportUnapproved: true; examinationDone: true; importDeclared: true; cargoReleased: true; permitAppliedFor: true; correctionPending: true; splitAway: true; reshipmentRegistered: true; sortedIntoHouses: true; accident: true; onHold: true; manualHandling: true; childMoved: true; remainderMoved: true; childInTransport: true; customsProcedureSince: true; childBuiltOn: true; containerOfAnother: true; containerFull: true; placesUnmatched: true; placeLeftOut: true; unitsDiffer: true; partTooLarge: true };
    warnings: { sampleUnconfirmed: true };
    outputs: { split: Outputs["SAC185"]; splitCancelled: Outputs["SZZ430"]; startCancelled: Outputs["SZZ152"] };
    outputCodes: object;
  };
  "CHR": {
    input: { processType: "1" | "2" | "5"; serviceProvider: string; vessel: string; vesselName: string; vesselNationality: string; voyage: string; carrier: string; loadingPort: string; loadingPortName: string; loadingPortSuffix: string; masterBillNumber: string; housesComplete: "E" | ""; houseBillNumber: string; plannedDepartureDate: string; plannedDepartureTime: string; gmtOffset: string; relaxedArea: "Y" | ""; notifiedUsers: string[]; dischargePort: string; arrivalDate: string; originPort: string; originPortName: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: FiledParty; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; dangerousGoods: { imdgClass: string; unNumber: string }[]; freight: string; freightCurrency: string; value: string; valueCurrency: string; temporaryLanding: "28" | ""; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; followsMaster: "Y" | ""; deletionReason: "1" | "2" | "3" | "4" | "5" | ""; deletionText: string; containers: { containerNumber: string; seals: string[]; emptyOrFull: string; containerSize: string; containerType: string; ownership: string }[] };
    earlier: never;
    notice: { resultCode: string; masterBillNumber: string; houseBillNumber: string; mismatch: string };
    rules: { providerMissing: true; providerUnknown: true; providerNotTheUsers: true; providerPasswordWrong: true; providerNotAllowed: true; vesselCodeReserved: true; houseCarrier: true; vesselUndescribed: true; portUnnamed: true; transitWithoutDestination: true; yenWithDecimals: true; housePrefixWrong: true; houseIsItsMaster: true; deletionWithoutHouse: true; alreadyFiled: true; masterIsHouse: true; tooManyHouses: true; noHouses: true; notTheFiler: true; alreadyComplete: true; notFiled: true; sailingDiffers: true; noticeRequired: true };
    warnings: object;
    outputs: { filingReport: Outputs["SZZ001"]; discrepancies: Outputs["SAS108"]; customsDiscrepancies: Outputs["SZZ002"]; houseStatus: Outputs["SAS157"]; housesCompleted: Outputs["SAS135"]; masterStatus: Outputs["SAS148"]; advanceNotice: Outputs["SAS111"]; relatedHouseNotices: Outputs["SAS144"]; noticeLifted: Outputs["SAS112"] };
    outputCodes: object;
  };
  "CHS": {
    input: { awbNumber: string; splitShipment: "Y" | ""; children: AirConsignment[] };
    earlier: never;
    notice: { resultCode: string; awbNumber: string };
    rules: { noBondedArea: true; awbNotHere: true; awbRegistered: true; childrenExceedParent: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "CHU": {
    input: { bondedArea: string; startDate: string; startTime: string; endDate: string; endTime: string; goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; specialCargo: string; lots: { exportNumber: string }[] };
    earlier: never;
    notice: { resultCode: string; handlingNumber: string; exportNumber: string };
    rules: { noBondedArea: true; notKeeper: true; endsBeforeStart: true; exportCargoUnknown: true; lotNotWhollyHere: true; lotDeclared: true; lotUnderTransport: true; reshipmentMixed: true; onHold: true; accident: true; correctionPending: true; manualHandling: true; switchedToAir: true; suffixesExhausted: true };
    warnings: { weightChanged: true };
    outputs: { merged: Outputs["SZZ666"] };
    outputCodes: object;
  };
  "CKO": {
    input: { declarationNumber: string; examinationClass: "2" | "3" };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; notDecidingOffice: true; notLodged: true; permittedAlready: true; declarationVoid: true; taxPaid: true };
    warnings: object;
    outputs: { importCopy: Outputs["SZZ203"]; importInspection: Outputs["SAD488"]; exportCopy: Outputs["SZZ221"]; exportInspection: Outputs["SZZ223"] };
    outputCodes: { importCopy: OutputCodes["SZZ203"]; importInspection: OutputCodes["SAD488"]; exportCopy: OutputCodes["SZZ221"]; exportInspection: OutputCodes["SZZ223"] };
  };
  "CLD": {
    input: { loadingListNumber: string };
    earlier: never;
    notice: { resultCode: string; loadingListNumber: string };
    rules: { otherLoader: true; loadingUnknown: true; loadingSettled: true; loadBuiltOn: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "CLR": {
    input: { loadingType: "A" | "B" | "C"; vessel: string; carrier: string; loadingPort: string; loadingPortSuffix: string; voyage: string; bondedArea: string; billNumbers: string[]; containers: LoadedContainer[] };
    earlier: never;
    notice: { resultCode: string; loadingListNumber: string };
    rules: { otherCarrier: true; noAgency: true; noBondedArea: true; areaOfAnother: true; portNotInJapan: true; vesselUnknown: true; containerUnknown: true; notInArea: true; inBondedArea: true; recordedEmpty: true; recordedFull: true; sizeDiffers: true; billUnknown: true; billInContainers: true; notLeavingJapan: true; notAshore: true; containerOnHold: true; containerAccident: true; onHold: true; accident: true; correctionPending: true; manualHandling: true; switchedToAir: true; lotDivided: true; permitAwaited: true; exportUndeclared: true };
    warnings: { internalProcessing: true };
    outputs: { loadingList: Outputs["SZZ185"]; loadingErrors: Outputs["SZZ186"] };
    outputCodes: object;
  };
  "CMC": {
    input: { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; previousOperator: string; operator: string };
    earlier: never;
    notice: { resultCode: string; vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; previousOperator: string; operator: string };
    rules: { otherCarrier: true; noAgency: true; operatorNotYard: true; yardUnchanged: true; manifestUnknown: true; yardChangePending: true; nothingToMove: true; dischargeBegun: true; yardFinished: true; containerOnList: true; tooManyOperators: true };
    warnings: { internalProcessing: true };
    outputs: { yardChanged: Outputs["SZZ105"]; failure: Outputs["SZZ106"]; arrivalDeclaration: Outputs["SZZ100"] };
    outputCodes: object;
  };
  "CMF01": {
    input: { processType: "1" | "5"; vessel: string; operatorVoyage: string; voyage: string; carrier: string; loadingPort: string; billNumber: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; deletionReason: "1" | "2" | "3" | "4" | "5" | ""; deletionText: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: "28" | ""; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; containers: Container[] };
    earlier: never;
    notice: { resultCode: string; billNumber: string };
    rules: { houseCarrier: true; otherCarrier: true; noAgency: true; portNotInJapan: true; operatorNotYard: true; deliveryPlaceUnknown: true; finalDestinationUnknown: true; fullWithoutBill: true; transitWithoutDestination: true; yenWithDecimals: true; transitWithoutLanding: true; billUnknown: true; entryBillUnlisted: true; correctionPending: true; manualHandling: true; onHold: true; entryContainerUnknown: true; entryContainerFull: true; entryContainerUnlisted: true; containerOnHold: true; entryContainersMixed: true; entryOperatorChanged: true; containerListed: true; tooManyBillsInContainer: true; containerAtOtherPort: true; containerJustExported: true; blanketUnknown: true; blanketOfAnother: true; blanketExpired: true; blanketFromElsewhere: true; tooManyEntries: true; manifestSubmitted: true; entryOfNextPort: true; containerInUse: true };
    warnings: { checkDigit: true; deliveryPlaceReplaced: true; finalDestinationReplaced: true };
    outputs: { arrivalDeclaration: Outputs["SZZ100"]; startCancelled: Outputs["SZZ152"] };
    outputCodes: object;
  };
  "CMF02": {
    input: { processType: "1" | "2" | "5"; vessel: string; operatorVoyage: string; voyage: string; carrier: string; loadingPort: string; billNumber: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; deletionReason: "1" | "2" | "3" | "4" | "5" | ""; deletionText: string; correctionReason: string; correctionText: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: "28" | ""; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; containers: Container[] };
    earlier: never;
    notice: { resultCode: string; billNumber: string };
    rules: { vesselUnknown: true; houseCarrier: true; billPrefixWrong: true; otherCarrier: true; noAgency: true; portNotInJapan: true; operatorNotYard: true; deliveryPlaceUnknown: true; finalDestinationUnknown: true; fullWithoutBill: true; transitWithoutDestination: true; yenWithDecimals: true; transitWithoutLanding: true; billUnknown: true; entryBillUnlisted: true; correctionPending: true; manualHandling: true; onHold: true; entryContainerUnknown: true; entryContainerFull: true; entryContainerUnlisted: true; containerOnHold: true; entryContainersMixed: true; entryOperatorChanged: true; containerListed: true; tooManyBillsInContainer: true; containerAtOtherPort: true; containerJustExported: true; blanketUnknown: true; blanketOfAnother: true; blanketExpired: true; blanketFromElsewhere: true; tooManyEntries: true; entryNotSubmitted: true; entryDeclared: true; billRegistered: true; billOnManifest: true; billFromOutside: true; declarationStarted: true; tooManyOperators: true; entryFixed: true; tooManyCarriers: true; containerInUse: true; entryEnded: true; entryCleared: true };
    warnings: { checkDigit: true; deliveryPlaceReplaced: true; finalDestinationReplaced: true };
    outputs: { correctionReport: Outputs["SZZ113"]; arrivalDeclaration: Outputs["SZZ100"]; startCancelled: Outputs["SZZ152"]; discrepancies: Outputs["SAS108"]; customsDiscrepancies: Outputs["SZZ002"]; advanceNotice: Outputs["SAS111"]; landings: Outputs["SZZ104"] };
    outputCodes: object;
  };
  "CMF03": {
    input: { processType: "1" | "5" | "9"; vessel: string; operatorVoyage: string; voyage: string; carrier: string; billNumber: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; blanketApproval: string; temporaryLanding: "28" | ""; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string };
    earlier: never;
    notice: { resultCode: string; billNumber: string };
    rules: { otherCarrier: true; noAgency: true; houseCarrier: true; portNotInJapan: true; operatorNotYard: true; transitWithoutDestination: true; transitWithoutLanding: true; billUnknown: true; entryBillUnlisted: true; correctionPending: true; manualHandling: true; onHold: true; entryNotLanded: true; entryLandingUnsubmitted: true; nextPortNamed: true; nextPortReached: true; notReloaded: true; vesselUnknown: true; blanketUnknown: true; blanketOfAnother: true; blanketExpired: true; blanketFromElsewhere: true; tooManyCarriers: true; tooManyOperators: true; tooManyEntries: true; nextPortDischarged: true; containerForOtherYard: true; entryEnded: true };
    warnings: object;
    outputs: { arrivalDeclaration: Outputs["SZZ100"]; landings: Outputs["SZZ104"] };
    outputCodes: object;
  };
  "CMF11": {
    input: { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; billNumber: string; containers: { containerNumber: string }[] };
    earlier: never;
    notice: { resultCode: string; billNumber: string };
    rules: { otherCarrier: true; noAgency: true; billUnknown: true; entryBillUnlisted: true; correctionPending: true; manualHandling: true; onHold: true; entryContainerUnknown: true; entryContainerFull: true; entryContainerUnlisted: true; containerOnHold: true; entryContainersMixed: true; manifestSubmitted: true; entryOfNextPort: true };
    warnings: { entryRecalled: true; entryLandingsDiffer: true };
    outputs: { recall: Outputs["SZZ110"] };
    outputCodes: object;
  };
  "CMF12": {
    input: { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; billNumber: string; containers: { containerNumber: string }[] };
    earlier: never;
    notice: { resultCode: string; billNumber: string };
    rules: { otherCarrier: true; noAgency: true; billUnknown: true; entryBillUnlisted: true; correctionPending: true; manualHandling: true; onHold: true; entryContainerUnknown: true; entryContainerFull: true; entryContainerUnlisted: true; containerOnHold: true; entryContainersMixed: true; entryNotSubmitted: true; entryDeclared: true; entryEnded: true };
    warnings: { entryRecalled: true; entryLandingsDiffer: true };
    outputs: { recall: Outputs["SZZ111"] };
    outputCodes: object;
  };
  "CMF13": {
    input: { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; billNumber: string };
    earlier: never;
    notice: { resultCode: string; billNumber: string };
    rules: { noAgency: true; billUnknown: true; manifestSubmitted: true; correctionPending: true; manualHandling: true; onHold: true; entryNotLanded: true; entryLandingUnsubmitted: true; entryEnded: true };
    warnings: { entryRecalled: true };
    outputs: { recall: Outputs["SZZ112"] };
    outputCodes: object;
  };
  "CMR": {
    input: { processType: "1" | "2" | "5"; serviceProvider: string; deletionReason: "1" | "2" | "3" | "4" | "5" | ""; deletionText: string; vessel: string; vesselName: string; vesselNationality: string; operatorVoyage: string; voyage: string; carrier: string; loadingPort: string; loadingPortName: string; loadingPortSuffix: string; billNumber: string; plannedDepartureDate: string; plannedDepartureTime: string; gmtOffset: string; relaxedArea: "Y" | ""; masterFlag: "M" | ""; notifiedUsers: string[]; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; originPort: string; originPortName: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: FiledParty; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; dangerousGoods: { imdgClass: string; unNumber: string }[]; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: "28" | ""; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; containers: Container[] };
    earlier: never;
    notice: { resultCode: string; billNumber: string; mismatch: string };
    rules: { providerMissing: true; providerUnknown: true; providerNotTheUsers: true; providerPasswordWrong: true; providerNotAllowed: true; vesselCodeReserved: true; houseCarrier: true; otherCarrier: true; noAgency: true; vesselUndescribed: true; portUnnamed: true; transitWithoutDestination: true; yenWithDecimals: true; billPrefixWrong: true; alreadyFiled: true; filedAsHouse: true; notFiled: true; sailingDiffers: true; noticeRequired: true };
    warnings: object;
    outputs: { filingReport: Outputs["SZZ001"]; discrepancies: Outputs["SAS108"]; customsDiscrepancies: Outputs["SZZ002"]; housesCompleted: Outputs["SAS135"]; masterStatus: Outputs["SAS148"]; advanceNotice: Outputs["SAS111"]; relatedHouseNotices: Outputs["SAS144"] };
    outputCodes: object;
  };
  "CMV": {
    input: { reserved: string; serviceProvider: string; previous: Sailing; dischargePort: string; vessel: string; vesselName: string; vesselNationality: string; operatorVoyage: string; voyage: string; carrier: string; loadingPort: string; loadingPortName: string; loadingPortSuffix: string; plannedDepartureDate: string; plannedDepartureTime: string; gmtOffset: string; relaxedArea: "Y" | ""; billNumbers: string[] };
    earlier: never;
    notice: { resultCode: string; vessel: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string };
    rules: { providerMissing: true; providerUnknown: true; providerNotTheUsers: true; providerPasswordWrong: true; providerNotAllowed: true; vesselCodeReserved: true; houseCarrier: true; vesselUndescribed: true; portUnnamed: true; sailingUnchanged: true; otherCarrier: true; noAgency: true; nothingToChange: true; notFiled: true; notTheSenders: true; filedElsewhere: true };
    warnings: { internalProcessing: true };
    outputs: { results: Outputs["SAS155"]; filingReport: Outputs["SZZ001"]; discrepancies: Outputs["SAS108"]; customsDiscrepancies: Outputs["SZZ002"]; advanceNotice: Outputs["SAS111"]; relatedHouseNotices: Outputs["SAS144"] };
    outputCodes: object;
  };
  "COW": {
    input: { declarationNumber: string };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; notLodger: true; nothingHeld: true; cargoDetained: true };
    warnings: object;
    outputs: { importPermitNotice: Outputs["SAD1AG"]; importApproval: Outputs["SZZ204"]; permittedImport: Outputs["SAD431"]; paymentSlip: Outputs["SAF001"]; paymentNumber: Outputs["SAF002"]; accountUnusable: Outputs["SAF021"]; securityTooLow: Outputs["SAF022"]; exportPermitNotice: Outputs["SAE1LF"]; permittedExport: Outputs["SZZ222"] };
    outputCodes: { importPermitNotice: OutputCodes["SAD1AG"]; importApproval: OutputCodes["SZZ204"]; permittedImport: OutputCodes["SAD431"]; paymentSlip: OutputCodes["SAF001"]; paymentNumber: OutputCodes["SAF002"]; accountUnusable: OutputCodes["SAF021"]; securityTooLow: OutputCodes["SAF022"]; exportPermitNotice: OutputCodes["SAE1LF"]; permittedExport: OutputCodes["SZZ222"] };
  };
  "CTS": {
    input: { sortingMode: "I" | "K"; endFlag: "E" | ""; bills: { billNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; specialCargo: string; marks: string; accidentFlag: string; accidentCodes: string[]; remarks: string }[] };
    earlier: never;
    notice: { resultCode: string; sortingMode: string };
    rules: { noPlaceToSort: true; notOneMaster: true; masterWithoutRecord: true; masterWithoutHouses: true; sortingFinished: true; masterNotWithSender: true; sortingAreaDiffers: true; accident: true; countMismatch: true; billUnknown: true; notAHouseToSort: true; houseWithoutMaster: true; switchedToAir: true };
    warnings: { internalProcessing: true };
    outputs: { unitResult: Outputs["SZZ301"]; dangerousCargo: Outputs["SZZ150"]; accident: Outputs["SZZ151"]; storageArrival: Outputs["SZZ300"]; startCancelled: Outputs["SZZ152"] };
    outputCodes: object;
  };
  "CYA": {
    input: { containerNumber: string; carryInDate: string; carryInTime: string; boatNote: "D" | ""; vessel: string; voyage: string; emptyOrFull: "4" | "5" | ""; containerSize: string; containerType: string };
    earlier: { containerNumber: string };
    notice: { resultCode: string; containerNumber: string };
    rules: { noBondedArea: true; carryInNotInPastYear: true; vesselUnknown: true; notBoundHere: true; recordedFull: true; recordedEmpty: true; vannedContainerInUse: true; containerLoadedToday: true; notAtShipside: true };
    warnings: { checkDigit: true };
    outputs: { dangerousCargo: Outputs["SZZ150"] };
    outputCodes: object;
  };
  "CYB": {
    input: { carryInDate: string; carryInTime: string; outsideApproval: string; vessel: string; voyage: string; carrier: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; temporaryLanding: "28" | ""; containerNumber: string; seals: string[]; containerSize: string; containerType: string; convention: "1" | "2" | "3"; accidentFlag: "Z" | "M" | ""; accidentCodes: string[]; bills: OutsideBill[] };
    earlier: never;
    notice: { resultCode: string; containerNumber: string };
    rules: { noBondedArea: true; houseCarrier: true; portNotInJapan: true; containerInUse: true; billRegistered: true; declarationStarted: true; billOnManifest: true; billFromOutside: true; vesselUnknown: true };
    warnings: { carryInDateFar: true; carryInTimeWanted: true; checkDigit: true };
    outputs: { dangerousCargo: Outputs["SZZ150"]; accident: Outputs["SZZ151"] };
    outputCodes: object;
  };
  "CYC": {
    input: { processType: "1" | "5"; containerNumber: string; carryInDate: string; carryInTime: string; vessel: string; voyage: string; containerSize: string; containerType: string };
    earlier: never;
    notice: { resultCode: string; processType: string; containerNumber: string };
    rules: { noBondedArea: true; carryInNotInPastYear: true; vesselUnknown: true; notCarriedInHere: true; containerLoaded: true; declaredInYard: true; containerOnHold: true; onHold: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "CYD": {
    input: { carryInDate: string; carryInTime: string; outsideApproval: string; vessel: string; voyage: string; carrier: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; temporaryLanding: "28" | ""; billNumber: string; loadingPort: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; otherLaws: string[]; remarks: string; accidentFlag: "Z" | "M" | ""; accidentCodes: string[]; containers: OutsideContainer[] };
    earlier: never;
    notice: { resultCode: string; billNumber: string };
    rules: { noBondedArea: true; houseCarrier: true; portNotInJapan: true; containerInUse: true; billRegistered: true; declarationStarted: true; billOnManifest: true; billFromOutside: true; vesselUnknown: true; tooManyBillsInContainer: true };
    warnings: { carryInDateFar: true; carryInTimeWanted: true; checkDigit: true };
    outputs: { dangerousCargo: Outputs["SZZ150"]; accident: Outputs["SZZ151"] };
    outputCodes: object;
  };
  "CYD01": {
    input: { outsideApproval: string; vessel: string; voyage: string; carrier: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; temporaryLanding: "28" | ""; billNumber: string; loadingPort: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; otherLaws: string[]; remarks: string; containers: OutsideContainer[] };
    earlier: never;
    notice: { resultCode: string; outsideApproval: string; billNumber: string };
    rules: { noBondedArea: true; houseCarrier: true; portNotInJapan: true; containerInUse: true; billRegistered: true; declarationStarted: true; billOnManifest: true; billFromOutside: true; vesselUnknown: true; tooManyBillsInContainer: true };
    warnings: { checkDigit: true };
    outputs: object;
    outputCodes: object;
  };
  "CYE": {
    input: { carryInDate: string; carryInTime: string; outsideApproval: string };
    earlier: never;
    notice: { resultCode: string; outsideApproval: string; containerCount: string; billCount: string };
    rules: { noBondedArea: true; nothingAnnounced: true };
    warnings: { carryInDateFar: true; carryInTimeWanted: true };
    outputs: { dangerousCargo: Outputs["SZZ150"] };
    outputCodes: object;
  };
  "CYH": {
    input: { processType: "1" | "9"; containerNumber: string; containerSize: string; containerType: string; seals: string[]; carrier: string; bookingNumber: string; grossWeight: string; weightUnit: string; tareWeight: string; tareUnit: string; cargoWeight: string; cargoUnit: string };
    earlier: never;
    notice: { resultCode: string; processType: string; containerNumber: string };
    rules: { bookingUnknown: true; bookingCancelled: true; gateSlipExists: true; gateSlipUnknown: true };
    warnings: { checkDigit: true; weightsDisagree: true };
    outputs: { gateSlip: Outputs["SZZ661"] };
    outputCodes: object;
  };
  "CYO": {
    input: { processType: "1" | "9"; carryOutDate: string; carryOutTime: string; destination: string; containerNumber: string; billNumber: string };
    earlier: never;
    notice: { resultCode: string; containerNumber: string; billNumber: string };
    rules: { otherCarryOutRegistrant: true; noBondedArea: true; destinationUnknown: true; carryOutInFuture: true; containerNotAtOrigin: true; billNotAtOrigin: true; billLeavesInContainers: true; containerOnHold: true; containerAccident: true; onHold: true; accident: true; correctionPending: true; manualHandling: true; carryOutUnapproved: true; otherDestination: true; notOnTheRoad: true; containerUncleared: true; restHasMoved: true; switchedToAir: true };
    warnings: { periodOver: true };
    outputs: { carryOut: Outputs["SZZ402"] };
    outputCodes: object;
  };
  "DCL01": {
    input: { processType: "2" | "3" | "9"; listNumber: string; vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; operator: string; containerManager: string; containerNumbers: string[] };
    earlier: never;
    notice: { resultCode: string; listNumber: string; containerCount: string };
    rules: { otherCarrier: true; noAgency: true; otherYard: true; unlicensed: true; listOfAnother: true; operatorNotYard: true; listUnknown: true; listSubmitted: true; notOnList: true; alreadyOnList: true; containerUnknown: true; notOfListedCall: true; listFull: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "DCL02": {
    input: { listNumber: string; overtimeFlag: "A" | "B" | "" };
    earlier: never;
    notice: { resultCode: string; listNumber: string };
    rules: { listOfAnother: true; listUnknown: true; listSubmitted: true; overtimeFlagMissing: true; overtimeUnrequested: true; outsideRequestedHours: true; unlistableLanding: true; unlistableExport: true; outsideConvention: true; unlistableBeforeManifest: true; alreadyCleared: true; unlistableInTransit: true; containerAccident: true; containerOnHold: true; notOfListedCall: true; unlistableBeforeCarryIn: true };
    warnings: { internalProcessing: true };
    outputs: { overtimeRequest: Outputs["SZZ172"]; listSubmission: Outputs["SZZ170"]; listPermit: Outputs["SZZ171"]; listErrors: Outputs["SZZ176"] };
    outputCodes: object;
  };
  "DCR": {
    input: { processType: "1" | "5" | "9"; carrier: string; vessel: string; voyage: string; loadingPort: string; cutOffDate: string; cutOffTime: string };
    earlier: never;
    notice: { resultCode: string; processType: string; carrier: string; vessel: string; voyage: string; loadingPort: string };
    rules: { otherCarrier: true; noAgency: true; otherSetter: true; loadingPortAbroad: true; cutOffExists: true; cutOffUnknown: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "DCR11": {
    input: { carrier: string; vessel: string; voyage: string; loadingPort: string };
    earlier: never;
    notice: { resultCode: string; carrier: string; vessel: string; voyage: string; loadingPort: string };
    rules: { cutOffUnknown: true };
    warnings: { sendAgain: true };
    outputs: { recalled: Outputs["SZZ696"]; cutOff: Outputs["SZZ697"] };
    outputCodes: object;
  };
  "DCX": {
    input: { listNumber: string; changes: ListChange[] };
    earlier: never;
    notice: { resultCode: string; listNumber: string };
    rules: { listOfAnother: true; listUnknown: true; listNotSubmitted: true; tooLate: true; nothingSubmitted: true; notOnList: true; containerUnknown: true; notClearedByList: true; listedInTransit: true; listedOnHold: true; alreadyOnList: true; unlistableLanding: true; unlistableExport: true; outsideConvention: true; unlistableBeforeManifest: true; alreadyCleared: true; unlistableInTransit: true; containerAccident: true; containerOnHold: true; notOfListedCall: true; unlistableBeforeCarryIn: true };
    warnings: { checkDigit: true };
    outputs: { listChange: Outputs["SZZ173"]; changedList: Outputs["SZZ174"]; contentChange: Outputs["SZZ175"] };
    outputCodes: object;
  };
  "DDC": {
    input: { dangerousGoodsNumber: string; verdict: "2" | "3"; checkRemarks: string };
    earlier: never;
    notice: { resultCode: string; dangerousGoodsNumber: string; verdict: string };
    rules: { notTheChecker: true; dangerousGoodsUnknown: true; dangerousGoodsConfirmed: true };
    warnings: object;
    outputs: { confirmation: Outputs["SZZ693"]; correctionRequest: Outputs["SZZ694"] };
    outputCodes: object;
  };
  "DDC11": {
    input: { dangerousGoodsNumber: string };
    earlier: never;
    notice: { resultCode: string; dangerousGoodsNumber: string };
    rules: { notTheChecker: true; dangerousGoodsUnknown: true; dangerousGoodsConfirmed: true };
    warnings: { sendAgain: true };
    outputs: { recalled: Outputs["SZZ695"] };
    outputCodes: object;
  };
  "DDR": {
    input: { processType: "1" | "5" | "9"; dangerousGoodsNumber: string; carrier: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; yard: string; bookingNumber: string; containerNumber: string; shipperName: string; emergencyPhone: string; articles: { unNumber: string; shippingName: string; imoClass: string; packingGroup: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; firstAid: string; protectiveGear: string }[] };
    earlier: never;
    notice: { resultCode: string; processType: string; dangerousGoodsNumber: string };
    rules: { notTheDeclarant: true; loadingPortAbroad: true; dangerousYardNotYard: true; dangerousGoodsUnknown: true; dangerousGoodsConfirmed: true; pastCutOff: true };
    warnings: object;
    outputs: { declaration: Outputs["SZZ690"] };
    outputCodes: object;
  };
  "DDR01": {
    input: { carrier: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; yard: string; bookingNumber: string; containerNumber: string; shipperName: string; emergencyPhone: string; articles: { unNumber: string; shippingName: string; imoClass: string; packingGroup: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; firstAid: string; protectiveGear: string }[] };
    earlier: never;
    notice: { resultCode: string; vessel: string; voyage: string };
    rules: { loadingPortAbroad: true; dangerousYardNotYard: true };
    warnings: object;
    outputs: { contactSheet: Outputs["SZZ691"] };
    outputCodes: object;
  };
  "DDR11": {
    input: { dangerousGoodsNumber: string; carrier: string; bookingNumber: string; instructionNumber: string; forContactSheet: string; processType: "" | "1" | "5" | "9" };
    earlier: { processType: string; dangerousGoodsNumber: string };
    notice: { resultCode: string; dangerousGoodsNumber: string };
    rules: { notTheDeclarant: true; notInstructed: true; houseCarrier: true; notOneKey: true; dangerousGoodsUnknown: true; dangerousGoodsConfirmed: true; bookingUnknown: true; bookingCancelled: true; instructionUnknown: true };
    warnings: { sendAgain: true };
    outputs: { recalled: Outputs["SZZ692"]; recalledForSheet: Outputs["SZZ701"] };
    outputCodes: object;
  };
  "DLR": {
    input: { processType: "1" | "5" | "9"; carrier: string; vessel: string; voyage: string; loadingPort: string; declarations: string[] };
    earlier: never;
    notice: { resultCode: string; processType: string; carrier: string; vessel: string; voyage: string; loadingPort: string };
    rules: { notConcerned: true; listExists: true; listUnknown: true; dangerousGoodsUnknown: true; otherVoyage: true; notConfirmed: true };
    warnings: object;
    outputs: { list: Outputs["SZZ699"] };
    outputCodes: object;
  };
  "DLR11": {
    input: { carrier: string; vessel: string; voyage: string; loadingPort: string };
    earlier: never;
    notice: { resultCode: string; carrier: string; vessel: string; voyage: string; loadingPort: string };
    rules: { nothingConfirmed: true };
    warnings: { sendAgain: true; moreThanFit: true };
    outputs: { recalled: Outputs["SZZ700"] };
    outputCodes: object;
  };
  "DMC": {
    input: { billNumber: string; containerNumber: string };
    earlier: never;
    notice: { resultCode: string; billNumber: string; containerNumber: string };
    rules: { noAccident: true; noContainerAccident: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "DMF": {
    input: { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string };
    earlier: never;
    notice: { resultCode: string; vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string };
    rules: { otherCarrier: true; noAgency: true; houseCarrier: true; manifestUnknown: true; manifestSubmitted: true; filingsUnfit: true };
    warnings: object;
    outputs: { arrivalDeclaration: Outputs["SZZ100"]; submission: Outputs["SZZ103"]; landings: Outputs["SZZ104"]; discrepancies: Outputs["SAS108"]; customsDiscrepancies: Outputs["SZZ002"]; advanceNotice: Outputs["SAS111"] };
    outputCodes: object;
  };
  "DNC": {
    input: { processType: "9" | ""; vessel: string; voyage: string; carrier: string; dischargePort: string; arrivalDate: string; arrivalTime: string; startDate: string; startTime: string; endDate: string; endTime: string; dischargePlace: string; remarks: string; billNumbers: string[] };
    earlier: never;
    notice: { resultCode: string; applicationNumber: string; vessel: string; voyage: string; carrier: string; dischargePort: string };
    rules: { otherCarrier: true; noAgency: true; houseCarrier: true; portNotInJapan: true; startsBeforeArrival: true; endsBeforeStart: true; notSuspended: true; alreadyApplied: true };
    warnings: object;
    outputs: { application: Outputs["SZZ020"] };
    outputCodes: object;
  };
  "DNC11": {
    input: { processType: "9" | ""; vessel: string; voyage: string; carrier: string; dischargePort: string };
    earlier: never;
    notice: { resultCode: string; vessel: string; voyage: string; carrier: string; dischargePort: string };
    rules: { otherCarrier: true; noAgency: true; houseCarrier: true; portNotInJapan: true; nothingSuspended: true };
    warnings: { sendAgain: true; moreData: true };
    outputs: { recalled: Outputs["SZZ021"] };
    outputCodes: object;
  };
  "EAA": {
    input: { declarationNumber: string; changeKind: "S" | "N"; changeReason: string; largeOrSmall: "L" | "S" | ""; kind: "E" | "R" | "T" | "N" | "M" | "G" | ""; officeType: "R" | "T" | "Y" | "K" | "E" | ""; cargoType: string; exporterType: string; customsOffice: string; section: string; plannedDate: string; exporter: Trader; agent: ProcedureAgent; intendedDeclarant: string; bondedArea: string; consignee: PartyAbroad; consigneeCountry: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; containerCount: string; surveyMark: string; licenceClass: string; preInspected: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; factorTotal: string; loadingConfirmation: string; vanningPlaces: string[]; vanningPlace: { name: string; prefecture: string; city: string; street: string; building: string }; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ExportLine[] };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; othersChangeWaits: true; notEntrusted: true; notAuthorisedBroker: true; othersAuthorisedChangeWaits: true; notEntrustedByAuthorised: true; notPermitted: true; changeAwaitsApproval: true; changesUsedUp: true; beyondChangeKind: true; notJapanesePort: true; shareUnknown: true; sharesExceedTotal: true; valueTooLarge: true; notSmallValue: true; tooManyCurrencies: true; noExchangeRate: true };
    warnings: object;
    outputs: { exportInputCopy: Outputs["SZZ220"] };
    outputCodes: { exportInputCopy: OutputCodes["SZZ220"] };
  };
  "EAB": {
    input: { declarationNumber: string };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; othersChangeWaits: true; notEntrusted: true; notAuthorisedBroker: true; othersAuthorisedChangeWaits: true; notEntrustedByAuthorised: true; notPermitted: true; changeAwaitsApproval: true };
    warnings: object;
    outputs: { recalled: Outputs["SZZ228"] };
    outputCodes: { recalled: OutputCodes["SZZ228"] };
  };
  "EAC": {
    input: { declarationNumber: string; correctionSlip: "P" | ""; condition: "Z" | "A" | ""; licenceNumbers: string[] };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; notRegistrant: true; noSpecialist: true; noChangeRegistered: true; packagesDiffer: true; notPermitted: true; changeAwaitsApproval: true; licenceTwice: true; otherSystem: true; lotInStore: true };
    warnings: object;
    outputs: { exportCopy: Outputs["SZZ221"]; permitChanged: Outputs["SZZ225"]; permittedExport: Outputs["SZZ222"] };
    outputCodes: { exportCopy: OutputCodes["SZZ221"]; permitChanged: OutputCodes["SZZ225"]; permittedExport: OutputCodes["SZZ222"] };
  };
  "ECR": {
    input: { exportNumber: string; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; processType: "1" | "5" | "9" | ""; instructionNumber: string; reshipment: "R" | ""; exporterCode: string; exporterName: string; declarant: string; carrier: string; bookingNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; departureDate: string; plannedCarryInDate: string; plannedAreas: string[]; remarks: string };
    earlier: never;
    notice: { resultCode: string; exportNumber: string };
    rules: { otherLotRegistrant: true; notInstructed: true; loadingPortAbroad: true; billRegistered: true; exportCargoUnknown: true; lotCarriedIn: true; lotDeclared: true; onHold: true; instructionUnknown: true; instructionFull: true; instructionFixed: true; registeredByRcr: true };
    warnings: object;
    outputs: { expectedLot: Outputs["SZZ664"] };
    outputCodes: object;
  };
  "EDA": {
    input: { declarationNumber: string; largeOrSmall: "L" | "S" | ""; kind: "E" | "R" | "T" | "N" | "M" | "G" | ""; officeType: "R" | "T" | "Y" | "K" | "E" | ""; cargoType: string; exporterType: string; customsOffice: string; section: string; plannedDate: string; exporter: Trader; agent: ProcedureAgent; intendedDeclarant: string; bondedArea: string; consignee: PartyAbroad; consigneeCountry: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; containerCount: string; surveyMark: string; licenceClass: string; preInspected: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; factorTotal: string; loadingConfirmation: string; vanningPlaces: string[]; vanningPlace: { name: string; prefecture: string; city: string; street: string; building: string }; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ExportLine[] };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; notRegistrant: true; lodgedAlready: true; notJapanesePort: true; shareUnknown: true; sharesExceedTotal: true; valueTooLarge: true; notSmallValue: true; tooManyCurrencies: true; noExchangeRate: true };
    warnings: { startCancelled: true };
    outputs: { exportInputCopy: Outputs["SZZ220"] };
    outputCodes: { exportInputCopy: OutputCodes["SZZ220"] };
  };
  "EDA01": {
    input: { declarationNumber: string; largeOrSmall: "L" | "S" | ""; kind: "E" | "R" | "T" | "N" | "M" | "G" | ""; officeType: "R" | "T" | "Y" | "K" | "E" | ""; cargoType: string; exporterType: string; customsOffice: string; section: string; plannedDate: string; exporter: Trader; agent: ProcedureAgent; intendedDeclarant: string; bondedArea: string; consignee: PartyAbroad; consigneeCountry: string; witness: string; exportNumber: string; awbNumber: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; finalDestination: string; finalDestinationName: string; loadingPort: string; tradeType: string; vessel: string; vesselName: string; departureDate: string; containerCount: string; surveyMark: string; licenceClass: string; preInspected: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; terms: string; invoiceCurrency: string; invoiceAmount: string; priceClass: string; fobCurrency: string; fobAmount: string; factorTotal: string; loadingConfirmation: string; vanningPlaces: string[]; vanningPlace: { name: string; prefecture: string; city: string; street: string; building: string }; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ExportLine[] };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; notLodger: true; notLodged: true; permittedAlready: true; declarationVoid: true; changesUsedUp: true; notJapanesePort: true; shareUnknown: true; sharesExceedTotal: true; valueTooLarge: true; notSmallValue: true; tooManyCurrencies: true; noExchangeRate: true };
    warnings: object;
    outputs: { exportInputCopy: Outputs["SZZ220"] };
    outputCodes: { exportInputCopy: OutputCodes["SZZ220"] };
  };
  "EDB": {
    input: { declarationNumber: string; exportNumber: string; electronicInvoice: string; largeOrSmall: "L" | "S" | "" };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; notRegistrant: true; notOwnRegistration: true; lodgedAlready: true; noCargoToExport: true };
    warnings: object;
    outputs: { large: Outputs["SAE400"]; small: Outputs["SAE401"]; largeExhibits: Outputs["SAE404"]; smallExhibits: Outputs["SAE405"] };
    outputCodes: { large: OutputCodes["SAE400"]; small: OutputCodes["SAE401"]; largeExhibits: OutputCodes["SAE404"]; smallExhibits: OutputCodes["SAE405"] };
  };
  "EDC": {
    input: { declarationNumber: string; condition: "X" | "I" | "K" | "Y" | ""; spare: string };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string; condition: string };
    rules: { noSuchDeclaration: true; notRegistrant: true; lodgedAlready: true; lotInAlready: true; reshipmentBeforeYard: true; exportDeclared: true; otherExportWaits: true; noCargoToExport: true; exportValueMissing: true; statisticalCodeMissing: true; kindUnfitForCargo: true; lotNotCarriedIn: true; lotDetained: true; packagesDiffer: true; ratesChanged: true; overtimeUnrequested: true; outsideRequestedHours: true; noSpecialist: true };
    warnings: object;
    outputs: { exportCopy: Outputs["SZZ221"]; exportInspection: Outputs["SZZ223"]; exportPermitNotice: Outputs["SAE1LF"]; permittedExport: Outputs["SZZ222"] };
    outputCodes: { exportCopy: OutputCodes["SZZ221"]; exportInspection: OutputCodes["SZZ223"]; exportPermitNotice: OutputCodes["SAE1LF"]; permittedExport: OutputCodes["SZZ222"] };
  };
  "EDD": {
    input: { declarationNumber: string; largeOrSmall: "L" | "S" | "" };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { notLodger: true; noSuchDeclaration: true; notLodged: true; permittedAlready: true; declarationVoid: true };
    warnings: object;
    outputs: { recalled: Outputs["SZZ226"] };
    outputCodes: { recalled: OutputCodes["SZZ226"] };
  };
  "EDE": {
    input: { declarationNumber: string };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; notLodger: true; noChangeRegistered: true; permittedAlready: true; exportDeclared: true; otherExportWaits: true; noCargoToExport: true; exportValueMissing: true; statisticalCodeMissing: true; kindUnfitForCargo: true; lotNotCarriedIn: true; lotDetained: true; packagesDiffer: true; ratesChanged: true; overtimeUnrequested: true; outsideRequestedHours: true; noSpecialist: true };
    warnings: object;
    outputs: { exportCopy: Outputs["SZZ221"]; exportInspection: Outputs["SZZ223"]; exportPermitNotice: Outputs["SAE1LF"]; permittedExport: Outputs["SZZ222"] };
    outputCodes: { exportCopy: OutputCodes["SZZ221"]; exportInspection: OutputCodes["SZZ223"]; exportPermitNotice: OutputCodes["SAE1LF"]; permittedExport: OutputCodes["SZZ222"] };
  };
  "EML": {
    input: { user: string; lists: { emailProcedure: string; emailAddresses: string[]; recipientNames: string[] }[]; emailProcedure: "" | "BRR" | "BKR"; emailAddresses: string[] };
    earlier: { emailProcedure: string; emailAddresses: string[] };
    notice: { resultCode: string; emailProcedure: string };
    rules: { otherUser: true; addressWithoutProcedure: true; nameWithoutProcedure: true; addressRepeated: true; nothingToDelete: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "EML11": {
    input: { emailProcedure: "BRR" | "BKR" | "" };
    earlier: never;
    notice: { resultCode: string; emailProcedure: string };
    rules: { noAddresses: true };
    warnings: { sendAgain: true };
    outputs: { recalledList: Outputs["SZZ610"]; recalledLists: Outputs["SZZ619"] };
    outputCodes: object;
  };
  "HCH01": {
    input: { principal: string; customsOffice: string; masterAwbNumber: string; subConsolidation: string; flight: string; flightDate: string; arrivalAirport: string; originAirport: string; jointConsolidation: string; houses: AirHouse[] };
    earlier: never;
    notice: { resultCode: string; masterAwbNumber: string };
    rules: { awbOfAnother: true; flightDateUnreal: true; houseIsMaster: true; houseTooHeavy: true; houseOfAnotherMaster: true; houseDeclared: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "HPK": {
    input: { awbNumber: string; houses: { awbNumber: string; packages: string; weight: string; goods: string; manifestedPackages: string }[] };
    earlier: never;
    notice: { resultCode: string; awbNumber: string };
    rules: { noBondedArea: true; awbNotHere: true; awbRegistered: true; awbTotalTooLarge: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "IAC": {
    input: { carrier: string; vessel: string; voyage: string };
    earlier: never;
    notice: object;
    rules: { nothingFound: true };
    warnings: { moreData: true };
    outputs: { list: Outputs["SZZ727"] };
    outputCodes: object;
  };
  "IAL": {
    input: { carrier: string; bookingNumber: string; houseBillNumber: string; bookingSuffix: string; vessel: string; loadingPort: string; voyage: string };
    earlier: never;
    notice: object;
    rules: { notConcerned: true; loadingDataUnknown: true; loadingDataAmbiguous: true };
    warnings: object;
    outputs: { loadingData: Outputs["SZZ726"] };
    outputCodes: object;
  };
  "IAR": {
    input: { billNumber: string; showMaster: "Y" | "" };
    earlier: never;
    notice: object;
    rules: { otherCarrier: true; noAgency: true; notTheFiler: true; notFiled: true; notAHouse: true };
    warnings: object;
    outputs: { filing: Outputs["SZZ010"] };
    outputCodes: object;
  };
  "IBL": {
    input: { vessel: string; voyage: string; carrier: string; loadingPort: string };
    earlier: never;
    notice: object;
    rules: { nothingFound: true };
    warnings: { moreData: true };
    outputs: { list: Outputs["SZZ611"] };
    outputCodes: object;
  };
  "ICG": {
    input: { billNumber: string; section: "SMR" | "TTL" | "SHP" | "BND" | "TRN" | "DIT" | "OLT" | "DCL" | "VAN" | "FTM" | "DMG" | "EXP" | "" };
    earlier: never;
    notice: object;
    rules: { billUnknown: true; goneToAir: true; notExportCargo: true };
    warnings: { moreData: true };
    outputs: { whole: Outputs["SZZ440"]; summary: Outputs["SZZ441"]; parties: Outputs["SZZ442"]; storage: Outputs["SZZ443"]; movements: Outputs["SZZ444"]; transports: Outputs["SZZ445"]; containers: Outputs["SZZ446"]; accidents: Outputs["SZZ447"]; declarations: Outputs["SZZ460"]; permits: Outputs["SZZ461"]; freeTime: Outputs["SZZ462"]; exportLot: Outputs["SZZ670"] };
    outputCodes: object;
  };
  "ICN": {
    input: { containerNumber: string };
    earlier: never;
    notice: object;
    rules: { containerUnknown: true };
    warnings: object;
    outputs: { container: Outputs["SZZ463"] };
    outputCodes: object;
  };
  "IDA": {
    input: { declarationNumber: string; largeOrSmall: "L" | "S" | ""; kind: "C" | "F" | "Y" | "H" | "N" | "J" | "P" | "S" | "M" | "A" | "G" | "K" | "D" | "U" | "L" | "B" | "E" | "R" | "T" | "V"; officeType: "R" | "T" | "Y" | "K" | "E" | ""; cargoType: "L" | "X" | "E" | "H" | "M" | "U" | "S" | "B" | ""; importerType: string; customsOffice: string; section: string; specialOffice: string; specialSection: string; plannedDate: string; importer: Trader; agent: ProcedureAgent; bondedArea: string; combined: string; intendedDeclarant: string; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; witness: string; billNumbers: string[]; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; vessel: string; vesselName: string; arrivalDate: string; dischargePort: string; loadingPlace: string; loadingPlaceName: string; tradeType: string; containerCount: string; drawback: string; controlOrder: string; licenceAttached: string; contentsCheck: string; surveyMark: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; firstStorageDate: string; storageDestination: string; extension: string; releaseReason: string; paymentMethod: "M" | "R" | ""; account: string; securityNumbers: string[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ImportLine[]; billNumber: string };
    earlier: { kind: string; billNumber: string; bondedArea: string; dischargePort: string };
    notice: { resultCode: string; declarationNumber: string; billNumber: string };
    rules: { noSuchDeclaration: true; notRegistrant: true; lodgedAlready: true; specialKindTooEarly: true; airOnlyKind: true; cargoTypeNotAllowed: true; notDeferrable: true; securityMissing: true; priceMissing: true; adjustmentTooLarge: true; taxTwice: true; tooManyTaxes: true; notFreeOfDuty: true; taxTypeUnknown: true; notJapanesePort: true; shareUnknown: true; sharesExceedTotal: true; valueTooLarge: true; notSmallValue: true; tooManyCurrencies: true; noExchangeRate: true; commonNumberLapsed: true; arrivalDateDiffers: true };
    warnings: { startCancelled: true };
    outputs: { importInputCopy: Outputs["SZZ202"] };
    outputCodes: { importInputCopy: OutputCodes["SZZ202"] };
  };
  "IDA01": {
    input: { declarationNumber: string; largeOrSmall: "L" | "S" | ""; kind: "C" | "F" | "Y" | "H" | "N" | "J" | "P" | "S" | "M" | "A" | "G" | "K" | "D" | "U" | "L" | "B" | "E" | "R" | "T" | "V"; officeType: "R" | "T" | "Y" | "K" | "E" | ""; cargoType: "L" | "X" | "E" | "H" | "M" | "U" | "S" | "B" | ""; importerType: string; customsOffice: string; section: string; specialOffice: string; specialSection: string; plannedDate: string; importer: Trader; agent: ProcedureAgent; bondedArea: string; combined: string; intendedDeclarant: string; buyer: { code: string; name: string }; consignor: PartyAbroad; consignorCountry: string; witness: string; billNumbers: string[]; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; marks: string; vessel: string; vesselName: string; arrivalDate: string; dischargePort: string; loadingPlace: string; loadingPlaceName: string; tradeType: string; containerCount: string; drawback: string; controlOrder: string; licenceAttached: string; contentsCheck: string; surveyMark: string; otherLaws: string[]; commonNumber: string; foodCertificate: string; plantCertificate: string; animalCertificate: string; licences: { type: string; number: string }[]; invoiceType: string; electronicInvoice: string; invoiceNumber: string; priceClass: string; terms: string; invoiceCurrency: string; invoiceAmount: string; freightClass: string; freightCurrency: string; freight: string; insuranceClass: string; insuranceCurrency: string; insurance: string; openPolicy: string; valuationClass: string; blanketValuations: string[]; adjustmentClass: string; adjustmentCurrency: string; adjustment: string; adjustmentFormula: string; valuationRulings: string[]; factorTotal: string; firstStorageDate: string; storageDestination: string; extension: string; releaseReason: string; paymentMethod: "M" | "R" | ""; account: string; securityNumbers: string[]; customsRemarks: string; brokerRemarks: string; ownerRemarks: string; ownerSection: string; ownerReference: string; reference: string; lines: ImportLine[] };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; notLodger: true; notLodged: true; permittedAlready: true; kindCannotChange: true; changesUsedUp: true; declarationVoid: true; taxPaid: true; fixedSinceRelease: true; airOnlyKind: true; cargoTypeNotAllowed: true; notDeferrable: true; securityMissing: true; priceMissing: true; adjustmentTooLarge: true; taxTwice: true; tooManyTaxes: true; notFreeOfDuty: true; taxTypeUnknown: true; notJapanesePort: true; shareUnknown: true; sharesExceedTotal: true; valueTooLarge: true; notSmallValue: true; tooManyCurrencies: true; noExchangeRate: true; commonNumberLapsed: true };
    warnings: object;
    outputs: { importInputCopy: Outputs["SZZ202"] };
    outputCodes: { importInputCopy: OutputCodes["SZZ202"] };
  };
  "IDB": {
    input: { declarationNumber: string; kind: "C" | "F" | "Y" | "H" | "N" | "J" | "P" | "S" | "M" | "A" | "G" | "K" | "D" | "U" | "L" | "B" | "E" | "R" | "T" | "V" | ""; billNumber: string; commonNumber: string };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; notRegistrant: true; lodgedAlready: true; noCargoToDeclare: true; notImportCargo: true; commonNumberLapsed: true };
    warnings: object;
    outputs: { import: Outputs["SAD419"]; release: Outputs["SAD420"]; releaseAndSpecial: Outputs["SAD421"]; outOfStorage: Outputs["SAD422"]; storage: Outputs["SAD423"]; releaseOutOfStorage: Outputs["SAD625"] };
    outputCodes: { import: OutputCodes["SAD419"]; release: OutputCodes["SAD420"]; releaseAndSpecial: OutputCodes["SAD421"]; outOfStorage: OutputCodes["SAD422"]; storage: OutputCodes["SAD423"]; releaseOutOfStorage: OutputCodes["SAD625"] };
  };
  "IDC": {
    input: { declarationNumber: string; condition: "K" | "I" | "T" | "Z" | "U" | "G" | "J" | "S" | "H" | ""; spare: string };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string; condition: string };
    rules: { noSuchDeclaration: true; notRegistrant: true; importDeclared: true; otherDeclarationWaits: true; noCargoToDeclare: true; notImportCargo: true; notInDeclaredArea: true; hasImportPermit: true; onHold: true; accident: true; correctionPending: true; manualHandling: true; declaredAsParts: true; notApprovedForStorage: true; leftOrdinaryBond: true; inTransport: true; packagesDiffer: true; ratesChanged: true; overtimeUnrequested: true; outsideRequestedHours: true; noSpecialist: true; carriedInAlready: true; noPreliminary: true; airOnlyCondition: true; declarationVoid: true; arrivalDateDiffers: true };
    warnings: object;
    outputs: { importCopy: Outputs["SZZ203"]; importInspection: Outputs["SAD488"]; importPermitNotice: Outputs["SAD1AG"]; importApproval: Outputs["SZZ204"]; permittedImport: Outputs["SAD431"]; paymentSlip: Outputs["SAF001"]; paymentNumber: Outputs["SAF002"]; accountUnusable: Outputs["SAF021"]; securityTooLow: Outputs["SAF022"]; declaration: Outputs["SZZ200"]; arrivalDeclaration: Outputs["SZZ100"] };
    outputCodes: { importCopy: OutputCodes["SZZ203"]; importInspection: OutputCodes["SAD488"]; importPermitNotice: OutputCodes["SAD1AG"]; importApproval: OutputCodes["SZZ204"]; permittedImport: OutputCodes["SAD431"]; paymentSlip: OutputCodes["SAF001"]; paymentNumber: OutputCodes["SAF002"]; accountUnusable: OutputCodes["SAF021"]; securityTooLow: OutputCodes["SAF022"] };
  };
  "IDD": {
    input: { declarationNumber: string; kind: "C" | "T" | "V" | "" };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noCounterTerminal: true; notRegistrant: true; notLodger: true; notSpecialDeclarant: true; notEntrustedBroker: true; noSuchDeclaration: true; kindNotForSea: true; notLodged: true; permittedAlready: true; kindCannotChange: true; declarationVoid: true };
    warnings: object;
    outputs: { recalled: Outputs["SZZ205"] };
    outputCodes: { recalled: OutputCodes["SZZ205"] };
  };
  "IDE": {
    input: { declarationNumber: string };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; notLodger: true; noChangeRegistered: true; stillPreliminary: true; importDeclared: true; otherDeclarationWaits: true; noCargoToDeclare: true; notImportCargo: true; notInDeclaredArea: true; hasImportPermit: true; onHold: true; accident: true; correctionPending: true; manualHandling: true; declaredAsParts: true; notApprovedForStorage: true; leftOrdinaryBond: true; inTransport: true; packagesDiffer: true; ratesChanged: true; overtimeUnrequested: true; outsideRequestedHours: true; noSpecialist: true; taxPaid: true; arrivalDateDiffers: true };
    warnings: object;
    outputs: { importCopy: Outputs["SZZ203"]; importInspection: Outputs["SAD488"]; importPermitNotice: Outputs["SAD1AG"]; importApproval: Outputs["SZZ204"]; permittedImport: Outputs["SAD431"]; paymentSlip: Outputs["SAF001"]; paymentNumber: Outputs["SAF002"]; accountUnusable: Outputs["SAF021"]; securityTooLow: Outputs["SAF022"] };
    outputCodes: { importCopy: OutputCodes["SZZ203"]; importInspection: OutputCodes["SAD488"]; importPermitNotice: OutputCodes["SAD1AG"]; importApproval: OutputCodes["SZZ204"]; permittedImport: OutputCodes["SAD431"]; paymentSlip: OutputCodes["SAF001"]; paymentNumber: OutputCodes["SAF002"]; accountUnusable: OutputCodes["SAF021"]; securityTooLow: OutputCodes["SAF022"] };
  };
  "IDI": {
    input: { day: string; state: "R" | "Y" | "D" | "B" | "P" | "T" | "X" | "" };
    earlier: never;
    notice: object;
    rules: object;
    warnings: { moreData: true };
    outputs: { list: Outputs["SZZ207"] };
    outputCodes: { list: OutputCodes["SZZ207"] };
  };
  "IDR": {
    input: { dangerousGoodsNumber: string };
    earlier: never;
    notice: object;
    rules: { notConcerned: true; dangerousGoodsUnknown: true };
    warnings: object;
    outputs: { declaration: Outputs["SZZ698"] };
    outputCodes: object;
  };
  "IEX": {
    input: { declarationNumber: string };
    earlier: never;
    notice: object;
    rules: { noSuchDeclaration: true; notOpenToSender: true };
    warnings: object;
    outputs: { declaration: Outputs["SZZ227"] };
    outputCodes: { declaration: OutputCodes["SZZ227"] };
  };
  "IID": {
    input: { declarationNumber: string };
    earlier: never;
    notice: object;
    rules: { noSuchDeclaration: true; notOpenToSender: true };
    warnings: object;
    outputs: { declaration: Outputs["SZZ206"] };
    outputCodes: { declaration: OutputCodes["SZZ206"] };
  };
  "IMI": {
    input: { inquiryType: "A" | "B" | "C" | "D" | "E" | "F" | "G" | "H" | "K" | "T" | "R" | "S"; vessel: string; dischargePort: string; dischargePortSuffix: string; carrier: string; operator: string; billNumber: string };
    earlier: never;
    notice: object;
    rules: { otherCarrier: true; noAgency: true; yardHasNoShare: true; callUnknown: true; carrierNotOnManifest: true; operatorNotOnManifest: true; noBills: true; noLandedBills: true; noBillsUnderBlanket: true; noBillsUnderNotice: true; noDiscrepantBills: true; noEntries: true; billWithoutCargo: true; billOfOtherCall: true; billNotOfCarrier: true; billNotOfAgent: true; billNotOfYard: true; billNotOfNamedCarrier: true; noContainers: true; noContainersAboard: true };
    warnings: { moreData: true };
    outputs: { summary: Outputs["SZZ101"]; billList: Outputs["SAS085"]; containerList: Outputs["SZZ120"]; entries: Outputs["SZZ121"]; containersAboard: Outputs["SZZ122"]; bill: Outputs["SZZ123"]; billItems: Outputs["SZZ124"]; containerItems: Outputs["SZZ125"]; landedBills: Outputs["SZZ126"]; billsUnderBlanket: Outputs["SZZ127"]; billsUnderNotice: Outputs["SZZ128"]; discrepantBills: Outputs["SZZ129"] };
    outputCodes: object;
  };
  "IML": {
    input: { inquiryType: "A" | "B" | "C" | "D" | "E" | "F" | "G" | "H"; vessel: string; voyage: string; carrier: string; loadingPort: string; loadingPortSuffix: string; dischargePort: string; dischargePortSuffix: string; masterBillNumber: string };
    earlier: never;
    notice: object;
    rules: { noAgency: true; houseCarrier: true; typeNotForNvocc: true; nothingFound: true; voyageNotFiled: true };
    warnings: { moreData: true };
    outputs: { filingList: Outputs["SAS126"]; departureList: Outputs["SAS127"]; houseList: Outputs["SAS128"]; oceanList: Outputs["SAS147"] };
    outputCodes: object;
  };
  "INV": {
    input: { masterBillNumber: string };
    earlier: never;
    notice: object;
    rules: { notConcerned: true; masterWithoutHouses: true };
    warnings: { moreData: true };
    outputs: { houseList: Outputs["SZZ311"] };
    outputCodes: object;
  };
  "IOL": {
    input: { transportNumber: string };
    earlier: never;
    notice: object;
    rules: { notAParty: true; transportUnknown: true };
    warnings: object;
    outputs: { shown: Outputs["SZZ409"]; shownByAir: Outputs["AZZ024"] };
    outputCodes: object;
  };
  "KAM": {
    input: { origin: string; destination: string; side: "I" | "E" | ""; awbs: { awbNumber: string }[] };
    earlier: never;
    notice: { resultCode: string };
    rules: { notManagerOfEither: true; airGoesNowhere: true; otherSite: true; awbUnknown: true; awbNotAtOrigin: true; awbFullyDeclared: true; awbKeptInPlace: true; stillOnSeaSide: true };
    warnings: object;
    outputs: { moved: Outputs["AZZ022"] };
    outputCodes: object;
  };
  "MFA": {
    input: { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; billNumber: string; containerFlag: "C" | ""; specialCargo: string; listExclusion: "A" | "B" | ""; value: string; valueCurrency: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; blanketApproval: string };
    earlier: never;
    notice: { resultCode: string; billNumber: string };
    rules: { notTheOperator: true; addedByAnother: true; transitWithoutDestination: true; yenWithDecimals: true; manifestUnknown: true; manifestSubmitted: true; yardChangePending: true; billUnknown: true; billNotOnManifest: true; billDischarged: true; cargoMovedOn: true; transportByCarrier: true; declaredOnArrival: true; declaredBeforeArrival: true; transitWithoutLanding: true; containerUnknown: true; containerNotOnManifest: true; landedEmpty: true; containerDischarged: true; nextPortUnknown: true; nextPortElsewhere: true; landedEmptyAtNextPort: true; blanketUnknown: true; blanketOfAnother: true; blanketExpired: true; blanketFromElsewhere: true; tooManySenders: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "MFI": {
    input: { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; voyage: string; loadingPort: string; loadingPortSuffix: string; operator: string };
    earlier: never;
    notice: { resultCode: string; vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string };
    rules: { otherCarrier: true; noAgency: true; houseCarrier: true; portNotInJapan: true; operatorNotYard: true; manifestSubmitted: true; vesselUnknown: true; nothingFiled: true; operatorMissing: true; fullWithoutBill: true; transitWithoutLanding: true; billRegistered: true; billOnManifest: true; billFromOutside: true; declarationStarted: true; containerListed: true; tooManyBillsInContainer: true; containerAtOtherPort: true; containerJustExported: true; blanketUnknown: true; blanketOfAnother: true; blanketExpired: true; blanketFromElsewhere: true; tooManyCarriers: true; tooManyOperators: true; tooManyEntries: true; containerInUse: true };
    warnings: { internalProcessing: true; checkDigit: true };
    outputs: { arrivalDeclaration: Outputs["SZZ100"]; results: Outputs["SZZ102"] };
    outputCodes: object;
  };
  "MFR": {
    input: { vessel: string; operatorVoyage: string; voyage: string; carrier: string; loadingPort: string; billNumber: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; operator: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; blanketApproval: string; temporaryLanding: "28" | ""; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string; reference: string; containers: Container[] };
    earlier: never;
    notice: { resultCode: string; billNumber: string };
    rules: { otherCarrier: true; noAgency: true; houseCarrier: true; portNotInJapan: true; operatorNotYard: true; billPrefixWrong: true; fullWithoutBill: true; transitWithoutDestination: true; yenWithDecimals: true; transitWithoutLanding: true; deliveryPlaceUnknown: true; finalDestinationUnknown: true; manifestSubmitted: true; billRegistered: true; billOnManifest: true; billFromOutside: true; declarationStarted: true; containerListed: true; tooManyBillsInContainer: true; containerAtOtherPort: true; containerJustExported: true; vesselUnknown: true; blanketUnknown: true; blanketOfAnother: true; blanketExpired: true; blanketFromElsewhere: true; tooManyCarriers: true; tooManyOperators: true; tooManyEntries: true; containerInUse: true };
    warnings: { checkDigit: true; deliveryPlaceReplaced: true; finalDestinationReplaced: true };
    outputs: { arrivalDeclaration: Outputs["SZZ100"] };
    outputCodes: object;
  };
  "MP2": {
    input: { declarationNumber: string };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; taxPaid: true; nothingToPayThisWay: true };
    warnings: object;
    outputs: { importPermitNotice: Outputs["SAD1AG"]; permittedImport: Outputs["SAD431"] };
    outputCodes: { importPermitNotice: OutputCodes["SAD1AG"]; permittedImport: OutputCodes["SAD431"] };
  };
  "NVC01": {
    input: { processType: "1" | "5" | "9"; masterBillNumber: string; bondedArea: string; customsOffice: string; houses: { houseBillNumber: string; goods: string; finalDestination: string; finalDestinationName: string; deliveryPlace: string; deliveryPlaceName: string; consignor: Party; consignee: Party; notifyParties: Party[]; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; temporaryLanding: string; landingReason: string; landingDays: string; transitStart: string; transitEnd: string; transitMode: string; transitDestination: string; transitDestinationName: string; otherLaws: string[]; remarks: string }[] };
    earlier: never;
    notice: { resultCode: string; masterBillNumber: string };
    rules: { otherMasterRegistrant: true; otherHouseRegistrant: true; housePrefixWrong: true; deliveryPlaceUnknown: true; finalDestinationUnknown: true; houseIsItsMaster: true; yenWithDecimals: true; transitWithoutDestination: true; transitWithoutLanding: true; transitWithoutMaster: true; nothingToCorrect: true; houseRegistered: true; masterUnsortedHouse: true; masterEnded: true; masterOutOfBond: true; masterNotReady: true; sortingAreaDiffers: true; tooManyHouses: true; landingOfficeMissing: true; transitTooLate: true; houseUnknown: true; houseOfOtherMaster: true; houseNeedsItsMaster: true; houseSettled: true; onHold: true; manualHandling: true; deletionTooLate: true; houseInTransport: true; masterWithoutHouses: true; areaFixedByTransit: true; sortingBegun: true; correctionPending: true };
    warnings: { deliveryPlaceReplaced: true; finalDestinationReplaced: true };
    outputs: { housesRegistered: Outputs["SAS071"]; housesCancelled: Outputs["SAS073"]; houseLandings: Outputs["SAS012"]; houseLandingsCancelled: Outputs["SAS074"] };
    outputCodes: object;
  };
  "NVC02": {
    input: { processType: "2" | "3"; masterBillNumber: string; bondedArea: string; customsOffice: string; houses: { houseBillNumber: string }[] };
    earlier: never;
    notice: { resultCode: string; masterBillNumber: string };
    rules: { otherMasterRegistrant: true; otherHouseRegistrant: true; houseIsItsMaster: true; houseUnknown: true; houseLinked: true; masterUnsortedHouse: true; masterEnded: true; masterOutOfBond: true; masterNotReady: true; sortingAreaDiffers: true; tooManyHouses: true; landingOfficeMissing: true; houseOfOtherMaster: true; houseSettled: true; transitWithoutMaster: true; onHold: true; manualHandling: true; correctionPending: true };
    warnings: object;
    outputs: { housesRegistered: Outputs["SAS071"]; housesCancelled: Outputs["SAS073"]; houseLandings: Outputs["SAS012"]; houseLandingsCancelled: Outputs["SAS074"] };
    outputCodes: object;
  };
  "NVC11": {
    input: { masterBillNumber: string; houses: { houseBillNumber: string }[] };
    earlier: never;
    notice: { resultCode: string; masterBillNumber: string };
    rules: { otherMasterRegistrant: true; otherHouseRegistrant: true; notTheFiler: true; houseIsItsMaster: true; masterUnknown: true; masterWithoutHouses: true; houseUnknown: true; houseOfOtherMaster: true; houseNeedsItsMaster: true; houseSettled: true; sourcesMixed: true; notFiled: true; filedAsOceanBill: true };
    warnings: { entryRecalled: true; recalledFromFilings: true; mastersDiffer: true };
    outputs: { recall: Outputs["SZZ310"] };
    outputCodes: object;
  };
  "OLA": {
    input: { transportNumber: string; blanketApproval: string; customsOffice: string; principal: string; principalName: string; principalAddress: string; transportMode: string; purpose: "SHI" | "RES" | "FED" | "BAG" | "KNU" | "OTH"; transportKind: "NR" | "EA" | "QU" | "KR" | "KK" | "MK" | "KS" | "AU" | ""; plannedStart: string; plannedEnd: string; origin: string; berth: string; destination: string; remarks: string; reference: string; bills: { billNumber: string; value: string; valueCurrency: string }[] };
    earlier: never;
    notice: { resultCode: string; transportNumber: string };
    rules: { otherDeclarant: true; originUnknown: true; destinationUnknown: true; startPassed: true; officeBarred: true; purposeBarred: true; goesNowhere: true; notFromShipside: true; endsBeforeStart: true; yenWithDecimals: true; transportUnknown: true; notWaiting: true; blanketUnknown: true; blanketOfAnother: true; blanketExpired: true; blanketFromElsewhere: true; blanketToElsewhere: true; billUnknown: true; underImportDeclaration: true; underShipsideClearance: true; releasedBySurveillance: true; removedFromBond: true; clearedForImport: true; landedCargoMixed: true; manualHandling: true; correctionPending: true; storageApprovalMixed: true; cargoForExport: true; underReshipment: true; clearedForReshipment: true; mergedAway: true; permitAppliedFor: true; splitAway: true; sortedIntoHouses: true; reshipmentCargoMixed: true };
    warnings: object;
    outputs: { registered: Outputs["SZZ407"] };
    outputCodes: object;
  };
  "OLA11": {
    input: { transportNumber: string; bills: { billNumber: string }[] };
    earlier: never;
    notice: { resultCode: string; transportNumber: string };
    rules: { otherDeclarant: true; transportUnknown: true; notWaiting: true; billUnknown: true; cargoForExport: true; underImportDeclaration: true; underReshipment: true; underShipsideClearance: true; releasedBySurveillance: true; removedFromBond: true; clearedForImport: true; clearedForReshipment: true; splitAway: true; mergedAway: true; sortedIntoHouses: true; landedCargoMixed: true; reshipmentCargoMixed: true; manualHandling: true; correctionPending: true; permitAppliedFor: true; storageApprovalMixed: true };
    warnings: { sendAgain: true };
    outputs: { recalledTransport: Outputs["SZZ405"]; recalledCargo: Outputs["SZZ406"] };
    outputCodes: object;
  };
  "OLC": {
    input: { processType: "1" | "5" | "9"; transportNumber: string; blanketApproval: string; startMoment: "I" | "K" | ""; customsOffice: string; principal: string; principalName: string; principalAddress: string; transportMode: string; purpose: "SHI" | "RES" | "FED" | "BAG" | "KNU" | "OTH" | ""; transportKind: "NR" | "EA" | "QU" | "KR" | "KK" | "MK" | "KS" | "AU" | ""; plannedStart: string; plannedEnd: string; origin: string; berth: string; destination: string; remarks: string; reference: string; bills: { billNumber: string; value: string; valueCurrency: string }[] };
    earlier: never;
    notice: { resultCode: string; transportNumber: string };
    rules: { otherDeclarant: true; notSpecifiedCarrier: true; originUnknown: true; destinationUnknown: true; startPassed: true; officeBarred: true; purposeBarred: true; goesNowhere: true; notFromShipside: true; noCarryInAtShipside: true; endsBeforeStart: true; yenWithDecimals: true; officeOpen: true; transportUnknown: true; notWaiting: true; blanketUnknown: true; blanketOfAnother: true; blanketExpired: true; blanketFromElsewhere: true; blanketToElsewhere: true; billUnknown: true; underImportDeclaration: true; underShipsideClearance: true; releasedBySurveillance: true; removedFromBond: true; clearedForImport: true; landedCargoMixed: true; manualHandling: true; correctionPending: true; storageApprovalMixed: true; onHold: true; accident: true; kindUnsuited: true; inAnotherTransport: true; notAtOrigin: true; alreadyCarriedIn: true; overtimeUnrequested: true; outsideRequestedHours: true; cargoForExport: true; underReshipment: true; clearedForReshipment: true; mergedAway: true; permitAppliedFor: true; splitAway: true; sortedIntoHouses: true; reshipmentCargoMixed: true; houseNotSortedYet: true; onlyRegistered: true; switchedToAir: true };
    warnings: object;
    outputs: { transportApproval: Outputs["SAS037"]; transportApprovalOfBills: Outputs["SAS038"]; individualTransport: Outputs["SAS043"]; individualTransportOfBills: Outputs["SAS044"]; specifiedTransport: Outputs["SZZ401"]; approvedCargo: Outputs["SAS041"]; approvedCargoOfBills: Outputs["SAS042"]; transportUnderExamination: Outputs["SZZ400"] };
    outputCodes: object;
  };
  "OLC11": {
    input: { transportNumber: string; bills: { billNumber: string }[] };
    earlier: never;
    notice: { resultCode: string; transportNumber: string };
    rules: { otherDeclarant: true; transportUnknown: true; noAutomaticStart: true; notWaiting: true; billUnknown: true; cargoForExport: true; underImportDeclaration: true; underReshipment: true; underShipsideClearance: true; releasedBySurveillance: true; removedFromBond: true; clearedForImport: true; clearedForReshipment: true; splitAway: true; mergedAway: true; sortedIntoHouses: true; landedCargoMixed: true; reshipmentCargoMixed: true; manualHandling: true; correctionPending: true; permitAppliedFor: true; storageApprovalMixed: true };
    warnings: { sendAgain: true };
    outputs: { recalledTransport: Outputs["SZZ403"]; recalledCargo: Outputs["SZZ404"] };
    outputCodes: object;
  };
  "OLC20": {
    input: { transportNumber: string; startMoment: "I" | "K" | "" };
    earlier: never;
    notice: { resultCode: string; transportNumber: string };
    rules: { otherDeclarant: true; notSpecifiedCarrier: true; originUnknown: true; destinationUnknown: true; officeOpen: true; noCarryInAtShipside: true; transportUnknown: true; notWaiting: true; waitsAlready: true; blanketUnknown: true; blanketOfAnother: true; blanketExpired: true; blanketFromElsewhere: true; blanketToElsewhere: true; billUnknown: true; cargoForExport: true; underImportDeclaration: true; underReshipment: true; underShipsideClearance: true; releasedBySurveillance: true; removedFromBond: true; clearedForImport: true; clearedForReshipment: true; splitAway: true; mergedAway: true; sortedIntoHouses: true; landedCargoMixed: true; reshipmentCargoMixed: true; manualHandling: true; correctionPending: true; permitAppliedFor: true; storageApprovalMixed: true; onHold: true; accident: true; kindUnsuited: true; inAnotherTransport: true; houseNotSortedYet: true; notAtOrigin: true; alreadyCarriedIn: true; overtimeUnrequested: true; outsideRequestedHours: true; switchedToAir: true };
    warnings: object;
    outputs: { transportApproval: Outputs["SAS037"]; transportApprovalOfBills: Outputs["SAS038"]; individualTransport: Outputs["SAS043"]; individualTransportOfBills: Outputs["SAS044"]; specifiedTransport: Outputs["SZZ401"]; approvedCargo: Outputs["SAS041"]; approvedCargoOfBills: Outputs["SAS042"]; transportUnderExamination: Outputs["SZZ400"] };
    outputCodes: object;
  };
  "OLT": {
    input: { transportKind: "G" | "R" | "T"; specified: "Y" | ""; blanketApproval: string; customsOffice: string; origin: string; destination: string; awbs: { awbNumber: string }[] };
    earlier: never;
    notice: { resultCode: string };
    rules: { airNotSpecifiedCarrier: true; airGoesNowhere: true; withinSite: true; importAwbUnknown: true; importAwbInUld: true; awbSplit: true; splitShipmentLeavesSystem: true; housesConfirmed: true; awbNotAtOrigin: true; importAwbAccident: true; awbFullyDeclared: true; awbInTransit: true; awbDeclaredForImport: true; awbWithoutStoragePermit: true; storagePermitsMixed: true; storageApplicantsMixed: true; awbClearsElsewhere: true; importAwbPermitPending: true; awbStoppedByCustoms: true; awbClearedForImport: true; awbReleasedBySurveillance: true; awbStoragePermitExpired: true; houseAwbOver: true; reshipmentUnknown: true; reshipmentIsMaster: true; notAllForReshipment: true; reshipmentOnTheRoad: true; reshipmentPermitPending: true; reshipmentBeingHandled: true; reshipmentAccident: true; reshipmentOnHold: true; reshipmentByHand: true; reshipmentCorrectionPending: true; reshipmentLoaded: true; reshipmentInUld: true; seaToAirUnknown: true; notSwitchedToAir: true; seaToAirNotLanded: true; seaToAirDeclared: true; switchToAirConfirmed: true; blanketUnknown: true; blanketUnapproved: true; blanketCancelled: true; blanketOfAnother: true; blanketForOtherRoute: true; blanketExpired: true };
    warnings: { sendAgain: true; notOfficeOfOrigin: true };
    outputs: { recalled: Outputs["AZZ001"] };
    outputCodes: object;
  };
  "OLT01": {
    input: { transportKind: "G" | "R" | "T"; specified: "Y" | ""; blanketApproval: string; customsOffice: string; origin: string; destination: string; remarks: string; reference: string; awbs: DeclaredAwb[] };
    earlier: never;
    notice: { resultCode: string; transportNumber: string };
    rules: { airNotSpecifiedCarrier: true; airGoesNowhere: true; withinSite: true; importAwbUnknown: true; importAwbInUld: true; awbSplit: true; splitShipmentLeavesSystem: true; housesConfirmed: true; awbNotAtOrigin: true; importAwbAccident: true; awbFullyDeclared: true; awbInTransit: true; awbDeclaredForImport: true; awbWithoutStoragePermit: true; storagePermitsMixed: true; storageApplicantsMixed: true; awbClearsElsewhere: true; importAwbPermitPending: true; awbStoppedByCustoms: true; awbClearedForImport: true; awbReleasedBySurveillance: true; awbStoragePermitExpired: true; houseAwbOver: true; reshipmentUnknown: true; reshipmentIsMaster: true; notAllForReshipment: true; reshipmentOnTheRoad: true; reshipmentPermitPending: true; reshipmentBeingHandled: true; reshipmentAccident: true; reshipmentOnHold: true; reshipmentByHand: true; reshipmentCorrectionPending: true; reshipmentLoaded: true; reshipmentInUld: true; seaToAirUnknown: true; notSwitchedToAir: true; seaToAirNotLanded: true; seaToAirDeclared: true; switchToAirConfirmed: true; blanketUnknown: true; blanketUnapproved: true; blanketCancelled: true; blanketOfAnother: true; blanketForOtherRoute: true; blanketExpired: true; overtimeUnrequested: true; outsideRequestedHours: true };
    warnings: { notOfficeOfOrigin: true };
    outputs: { airApprovalInside: Outputs["AZZ002"]; airApprovalOutside: Outputs["AZZ003"]; airArrivalForm: Outputs["AZZ004"]; reshipmentApproval: Outputs["AZZ005"]; seaToAirApproval: Outputs["AZZ006"]; approvedAirCargo: Outputs["AZZ007"]; importCopy: Outputs["AZZ008"]; reshipmentCopy: Outputs["AZZ009"]; seaToAirCopy: Outputs["AZZ010"]; toExamine: Outputs["AZZ011"]; individualTransport: Outputs["AZZ012"]; specifiedImport: Outputs["AZZ013"]; specifiedReshipment: Outputs["AZZ014"]; specifiedSeaToAir: Outputs["AZZ015"]; simplyApproved: Outputs["AZZ016"]; registeredAtOrigin: Outputs["AZZ017"]; registeredAtDestination: Outputs["AZZ018"] };
    outputCodes: object;
  };
  "OSA": {
    input: { requestType: "A" | "B" | "C" | "D" | "E" | "F"; customsOffice: string; startDate: string; startTime: string; endDate: string; endTime: string };
    earlier: never;
    notice: { resultCode: string; requestNumber: string; startDate: string; startTime: string };
    rules: { noDeclarationWork: true; noBondedWork: true; noSurveillanceWork: true; officeClosed: true; officeStaysOpen: true; startOutsideClosure: true; endsTooEarly: true; endsAfterOpening: true };
    warnings: object;
    outputs: { overtimeRequest: Outputs["SZZ172"] };
    outputCodes: object;
  };
  "OUT": {
    input: { awbs: { awbNumber: string }[] };
    earlier: never;
    notice: { resultCode: string };
    rules: { noBondedArea: true; awbNotHere: true; awbUnpermitted: true; awbHeldAfterPermit: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "PAE": {
    input: { declarationNumber: string; processType: "1" | "9" | "" };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; notDecidingOffice: true; notLodged: true; permittedAlready: true; declarationVoid: true; notWithdrawn: true };
    warnings: object;
    outputs: { recorded: Outputs["SZZ229"]; undone: Outputs["SZZ219"] };
    outputCodes: { recorded: OutputCodes["SZZ229"]; undone: OutputCodes["SZZ219"] };
  };
  "PAI": {
    input: { processType: "1" | "9"; kind: "IMP" | "STO" | "TRF" | "INT" | "EXH" | "REL" | "MAN" | "UNA" | "MCI" | "CNT" | "WDR"; billNumber: string; containerNumber: string; permitNumber: string };
    earlier: never;
    notice: { resultCode: string; processType: string; kind: string; billNumber: string; containerNumber: string };
    rules: { notDecidingOffice: true; notWithdrawn: true; noSuchDeclaration: true; notLodged: true; permittedAlready: true; declarationVoid: true; billUnknown: true; alreadyPlaced: true; notPlaced: true; containerUnknown: true; notImportContainer: true; clearedByList: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "PAK": {
    input: { processType: "1" | "9"; kind: "UNA" | "STR"; billNumber: string; permitNumber: string };
    earlier: never;
    notice: { resultCode: string; processType: string; kind: string; billNumber: string };
    rules: { billUnknown: true; alreadyPlaced: true; notPlaced: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "PAM": {
    input: { processType: "1" | "9"; kind: "OLM"; billNumber: string; permitNumber: string; applicant: string; destination: string; plannedEnd: string };
    earlier: never;
    notice: { resultCode: string; processType: string; kind: string; billNumber: string; permitNumber: string };
    rules: { noBondedArea: true; recordedByAnother: true; billUnknown: true; alreadyPlaced: true; notPlaced: true; numberTaken: true; notInStorage: true; destinationUnsuited: true; cargoHasLeft: true; switchedToAir: true; storedElsewhere: true; cargoBarred: true };
    warnings: object;
    outputs: { approvedCargo: Outputs["SAS041"] };
    outputCodes: object;
  };
  "PCD": {
    input: { processType: "1" | "9"; pickupNumber: string; containerNumber: string; containerSize: string; containerType: string; handoverDate: string; handoverTime: string; seals: string[] };
    earlier: never;
    notice: { resultCode: string; processType: string; pickupNumber: string; containerNumber: string };
    rules: { otherPlace: true; pickupUnknown: true; pickupEnded: true; notConfirmed: true; alreadyHandedOver: true; kindNotConfirmed: true; countReached: true; notHandedOver: true };
    warnings: { checkDigit: true };
    outputs: { interchangeReceipt: Outputs["SAT099"] };
    outputCodes: object;
  };
  "PCH": {
    input: { processType: "1" | "9"; kind: "DSP" | "DES" | "LOS" | "TRA" | "SZC" | "SZS" | "HLD" | "MAN" | "DEL" | "ACC" | "STO"; awbNumber: string; bondedArea: string; applicant: string; permitEnd: string };
    earlier: never;
    notice: { resultCode: string; processType: string; kind: string; awbNumber: string };
    rules: { permitEndPassed: true; awbUnknown: true; alreadyPlaced: true; notPlaced: true; notStoragePlace: true; noAccident: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "PID": {
    input: { vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string };
    earlier: never;
    notice: { resultCode: string; vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string };
    rules: { otherCarrier: true; noAgency: true; manifestUnknown: true; manifestAwaitsSubmission: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "PKG": {
    input: { awbNumber: string; packages: string; weight: string; goods: string; transit: "T" | "C" | ""; accident: "Z" | "" };
    earlier: never;
    notice: { resultCode: string; awbNumber: string };
    rules: { noBondedArea: true; awbTotalTooLarge: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "PKI": {
    input: { startDate: string; startTime: string; endDate: string; endTime: string; vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string; withList: "Y" | ""; overtimeFlag: "A" | "B" | "" };
    earlier: never;
    notice: { resultCode: string; vessel: string; carrier: string; dischargePort: string; dischargePortSuffix: string };
    rules: { notTheDischarger: true; noBondedArea: true; noBrokerLicence: true; dischargeEndsEarly: true; manifestUnknown: true; manifestAwaitsSubmission: true; dischargeFinished: true; containerWithoutRecord: true; containerOfOtherYard: true; containerForExport: true; containerOnOtherVessel: true; containerForOtherCall: true; outsideConvention: true; alreadyCleared: true; containerAccident: true; containerOnHold: true; clearedAtShipside: true; containerNotReloaded: true; containerPartlySentOn: true; billNotReloaded: true; dischargeUnderNotice: true; nothingToList: true; overtimeFlagMissing: true; overtimeUnrequested: true; outsideRequestedHours: true };
    warnings: { internalProcessing: true; startFarFromToday: true };
    outputs: { overtimeRequest: Outputs["SZZ172"]; dangerousCargo: Outputs["SZZ150"]; dischargeFinished: Outputs["SZZ153"]; dischargeErrors: Outputs["SZZ154"]; listSubmission: Outputs["SZZ170"]; listPermit: Outputs["SZZ171"]; listErrors: Outputs["SZZ155"] };
    outputCodes: object;
  };
  "PKK": {
    input: { startDate: string; startTime: string; endDate: string; endTime: string; vessel: string; dischargePort: string; dischargePortSuffix: string; units: { containerNumber: string; billNumber: string; accidentFlag: string; accidentCodes: string[] }[] };
    earlier: never;
    notice: { resultCode: string; vessel: string; dischargePort: string; dischargePortSuffix: string };
    rules: { notTheDischarger: true; noBondedArea: true; startOutsidePastYear: true; dischargeEndsEarly: true; manifestUnknown: true; containerNotReloaded: true; containerPartlySentOn: true; billNotReloaded: true; containerWithoutRecord: true; containerOfOtherYard: true; containerForExport: true; containerOnOtherVessel: true; containerForOtherCall: true; containerDischarged: true; containerUnsubmitted: true; billWithoutRecord: true; billInContainers: true; billNotOnCall: true; billOfOtherYard: true; billDischarged: true; billUnsubmitted: true; containerAccident: true; containerOnHold: true; clearedAtShipside: true; dischargeUnderNotice: true };
    warnings: { internalProcessing: true };
    outputs: { accident: Outputs["SZZ151"]; startCancelled: Outputs["SZZ152"]; dangerousCargo: Outputs["SZZ150"]; dischargeErrors: Outputs["SZZ154"] };
    outputCodes: object;
  };
  "PSH": {
    input: { processType: "1" | "9"; kind: "LOS" | "DES" | "SZS" | "SZC" | "OTH" | "TYC" | "TYM" | "OLM"; billNumber: string; permitNumber: string; applicant: string; bondedArea: string; destination: string; plannedEnd: string };
    earlier: never;
    notice: { resultCode: string; processType: string; kind: string; billNumber: string; permitNumber: string };
    rules: { billUnknown: true; alreadyPlaced: true; notPlaced: true; applicationUnknown: true; numberTaken: true; placeHasManager: true; notInStorage: true; destinationUnsuited: true; cargoHasLeft: true; switchedToAir: true };
    warnings: object;
    outputs: { storagePermit: Outputs["SZZ451"]; paperPermit: Outputs["SZZ451"]; approvedCargo: Outputs["SAS041"] };
    outputCodes: object;
  };
  "PUA": {
    input: { processType: "1" | "5" | "8" | "9"; pickupNumber: string; pickupPlace: string; releaseDate: string; returnYardName: string; remarksToOrderer: string; remarksToPlace: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string }[] };
    earlier: never;
    notice: { resultCode: string; processType: string; pickupNumber: string };
    rules: { otherYard: true; equipmentRepeated: true; pickupUnknown: true; pickupEnded: true; pickupHandedOver: true; alreadyAnswered: true; notConfirmed: true };
    warnings: object;
    outputs: { confirmation: Outputs["SAT089"]; correction: Outputs["SAT090"]; correctionOfLines: Outputs["SAT091"]; declining: Outputs["SAT095"]; answerCancellation: Outputs["SAT133"]; releaseInstruction: Outputs["SZZ632"]; pickupCancellation: Outputs["SAT087"] };
    outputCodes: object;
  };
  "PUH": {
    input: { processType: "1" | "5"; pickupNumber: string; carrier: string; bookingNumber: string; yard: string; notifiedParty: string; pickupDate: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string }[] };
    earlier: never;
    notice: { resultCode: string; processType: string; pickupNumber: string };
    rules: { houseCarrier: true; otherOrderer: true; loadingPortAbroad: true; pickupYardNotYard: true; equipmentRepeated: true; bookingUnknown: true; bookingCancelled: true; pickupUnknown: true; pickupEnded: true; pickupHandedOver: true };
    warnings: { differsFromBooking: true };
    outputs: { changedOrder: Outputs["SZZ631"]; bookingDifference: Outputs["SAT084"]; pickupCancellation: Outputs["SAT087"] };
    outputCodes: object;
  };
  "PUR": {
    input: { carrier: string; bookingNumber: string; applicantName: string; applicantPhone: string; yard: string; notifiedParty: string; pickupDate: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string }[] };
    earlier: { carrier: string; bookingNumber: string; yard: string; notifiedParty: string; pickupDate: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; remarks: string; equipment: { containerSize: string; containerType: string; containerCount: string; precooling: string; highestTemperature: string; temperature: string; lowestTemperature: string; temperatureUnit: string; ventilation: string; marinePollutant: string; limitedQuantity: string; imoClass: string; unNumber: string; packingGroup: string; humidity: string }[] };
    notice: { resultCode: string; pickupNumber: string; carrier: string; bookingNumber: string };
    rules: { houseCarrier: true; loadingPortAbroad: true; pickupYardNotYard: true; equipmentRepeated: true; bookingUnknown: true; bookingCancelled: true };
    warnings: { differsFromBooking: true };
    outputs: { order: Outputs["SZZ630"]; bookingDifference: Outputs["SAT084"] };
    outputCodes: object;
  };
  "RCC": {
    input: { declarationNumber: string };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; notDecidingOffice: true; taxPaid: true; nothingToPayThisWay: true };
    warnings: object;
    outputs: { importPermitNotice: Outputs["SAD1AG"]; permittedImport: Outputs["SAD431"] };
    outputCodes: { importPermitNotice: OutputCodes["SAD1AG"]; permittedImport: OutputCodes["SAD431"] };
  };
  "RCR": {
    input: { processType: "1" | "5" | "9"; billNumber: string; exportNumber: string; exporterCode: string; exporterName: string; declarant: string; carrier: string; bookingNumber: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; departureDate: string; plannedCarryInDate: string; plannedAreas: string[]; remarks: string };
    earlier: never;
    notice: { resultCode: string; exportNumber: string; billNumber: string };
    rules: { otherLotRegistrant: true; loadingPortAbroad: true; billUnknown: true; notImportCargo: true; notInStorage: true; masterOfHouses: true; reshipmentRegistered: true; onHold: true; accident: true; correctionPending: true; manualHandling: true; outOfBond: true; underImportDeclaration: true; exportCargoUnknown: true; lotCarriedIn: true; lotDeclared: true; notRegisteredByRcr: true; importCargoFixed: true };
    warnings: object;
    outputs: { expectedLot: Outputs["SZZ664"] };
    outputCodes: object;
  };
  "ROW": {
    input: { declarationNumber: string };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string };
    rules: { noSuchDeclaration: true; notLodger: true; noFailedDebit: true; cargoDetained: true };
    warnings: object;
    outputs: { importPermitNotice: Outputs["SAD1AG"]; permittedImport: Outputs["SAD431"]; accountUnusable: Outputs["SAF021"] };
    outputCodes: { importPermitNotice: OutputCodes["SAD1AG"]; permittedImport: OutputCodes["SAD431"]; accountUnusable: OutputCodes["SAF021"] };
  };
  "RSS01": {
    input: { processType: "1" | "5" | "9"; billNumber: string; addressee: string; haulierId: string; collectionDate: string; containers: { containerNumber: string }[] };
    earlier: never;
    notice: { resultCode: string; processType: string; billNumber: string };
    rules: { otherNotifier: true; collectedCargoUnknown: true; noticeExists: true; noticeUnknown: true; containerOfOtherBill: true };
    warnings: { containerOnTheRoad: true; containerElsewhere: true };
    outputs: { collectionNotice: Outputs["SZZ720"] };
    outputCodes: object;
  };
  "RSS11": {
    input: { billNumber: string };
    earlier: never;
    notice: { resultCode: string; billNumber: string };
    rules: { otherNotifier: true; collectedCargoUnknown: true; noContainers: true };
    warnings: { sendAgain: true };
    outputs: { recalledNotice: Outputs["SZZ721"] };
    outputCodes: object;
  };
  "SAI": {
    input: { billNumber: string; reason: "MIS" | "QTY" | "DOC" | "OTH"; approvals: string[]; carryInDate: string; carryInTime: string; vessel: string; vesselName: string; dischargePort: string; arrivalDate: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; otherLaws: string[]; remarks: string; renumberings: { containerNumber: string; newContainerNumber: string }[] };
    earlier: { billNumber: string; reason: string; approvals: string[]; carryInDate: string; carryInTime: string; vessel: string; vesselName: string; dischargePort: string; arrivalDate: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; otherLaws: string[]; remarks: string; renumberings: { containerNumber: string; newContainerNumber: string }[] };
    notice: { resultCode: string; billNumber: string; pending: string };
    rules: { keptByAnother: true; billUnknown: true; notInStorage: true; manualHandling: true; onHold: true; correctionPending: true; accident: true; outOfBond: true; vesselUnknown: true; portNotInJapan: true; voyageFixed: true; houseNotCarriedIn: true; containerNotOfBill: true; containerOnHold: true; containerInUse: true };
    warnings: { checkDigit: true; nameTooLongForOthers: true };
    outputs: { pendingCorrection: Outputs["SZZ449"] };
    outputCodes: object;
  };
  "SAI11": {
    input: { billNumber: string };
    earlier: never;
    notice: object;
    rules: { keptByAnother: true; billUnknown: true; notInStorage: true; manualHandling: true; onHold: true; correctionPending: true; accident: true; outOfBond: true };
    warnings: object;
    outputs: { recalled: Outputs["SZZ448"] };
    outputCodes: object;
  };
  "SAT": {
    input: { transportNumber: string };
    earlier: never;
    notice: { resultCode: string; transportNumber: string };
    rules: { otherOffice: true; transportUnknown: true; destinationTakesPart: true; arrivedAlready: true; notCarriedOut: true; switchUnconfirmed: true };
    warnings: object;
    outputs: { startCancelled: Outputs["SZZ152"] };
    outputCodes: object;
  };
  "SCR": {
    input: { processType: "1" | "5" | "9"; billNumber: string; bondedArea: string; vessel: string; voyage: string; carrier: string; dischargePort: string; dischargePortSuffix: string; arrivalDate: string; vesselName: string; loadingPort: string; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; remarks: string };
    earlier: never;
    notice: { resultCode: string; billNumber: string };
    rules: { otherBroker: true; houseCarrier: true; portNotInJapan: true; placeNotOutside: true; billRegistered: true; declarationStarted: true; billOnManifest: true; billFromOutside: true; vesselUnknown: true; notSimpleCargo: true; cargoBuiltOn: true };
    warnings: object;
    outputs: { dangerousCargo: Outputs["SZZ150"] };
    outputCodes: object;
  };
  "SHC": {
    input: { handlingNumber: string };
    earlier: never;
    notice: { resultCode: string; handlingNumber: string; billNumber: string };
    rules: { otherRegistrant: true; handlingUnknown: true; tooLateToCancel: true; cancelledAlready: true; splitOfRecord: true; billUnknown: true; splitAway: true; sortedIntoHouses: true; childMoved: true; childInTransport: true; customsProcedureSince: true; childBuiltOn: true; correctionPending: true; reshipmentRegistered: true; accident: true; onHold: true; manualHandling: true; handledCargoMoving: true; changedSince: true };
    warnings: object;
    outputs: { handlingCancelled: Outputs["SZZ464"] };
    outputCodes: object;
  };
  "SHS": {
    input: { partCount: string; bondedArea: string; startDate: string; startTime: string; endDate: string; endTime: string; billNumber: string; remarks: string; parts: { goods: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; volume: string; volumeUnit: string; specialCargo: string }[] };
    earlier: never;
    notice: { resultCode: string; handlingNumber: string; billNumber: string };
    rules: { partCountWrong: true; endsBeforeStart: true; suffixesExhausted: true; billUnknown: true; notImportCargo: true; splitAway: true; sortedIntoHouses: true; placeOutsideSystem: true; notAtPlace: true; transportApproved: true; examinationDone: true; cargoReleased: true; permitAppliedFor: true; correctionPending: true; reshipmentRegistered: true; accident: true; onHold: true; manualHandling: true; exportDeclared: true };
    warnings: { weightChanged: true };
    outputs: { handling: Outputs["SAL004"]; startCancelled: Outputs["SZZ152"] };
    outputCodes: object;
  };
  "SIR": {
    input: { processType: "1" | "5" | "9"; instructionNumber: string; declarant: string; notifiedUser: string; bookingNumber: string; forwarder: string; billCount: string; exporterCode: string; exporterName: string; carrier: string; vessel: string; voyage: string; loadingPort: string; dischargePort: string; departureDate: string; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; remarks: string };
    earlier: never;
    notice: { resultCode: string; processType: string; instructionNumber: string };
    rules: { otherInstructor: true; declarantNoBroker: true; loadingPortAbroad: true; instructionUnknown: true; instructionInUse: true; bookingCancelled: true };
    warnings: object;
    outputs: { instruction: Outputs["SZZ663"] };
    outputCodes: object;
  };
  "SKA": {
    input: { masterBillNumber: string; declarant: string; registerCargo: "Y" | ""; parentBillNumber: string; bondedArea: string; houses: { houseBillNumber: string; deliveryPlace: string; deliveryPlaceName: string; finalDestination: string; finalDestinationName: string; consignor: Party; consignee: Party; notifyParties: Party[]; goods: string; hsCode: string; marks: string; packages: string; packageUnit: string; grossWeight: string; weightUnit: string; netWeight: string; netWeightUnit: string; volume: string; volumeUnit: string; originCountry: string; specialCargo: string; freight: string; freightCurrency: string; value: string; valueCurrency: string; otherLaws: string[]; remarks: string; platform: string; item1: string; item2: string; item3: string; item4: string; item5: string; item6: string; item7: string; item8: string; item9: string; item10: string }[] };
    earlier: never;
    notice: { resultCode: string; receiptNumber: string; masterBillNumber: string };
    rules: { notQualified: true; item1Wrong: true; item2Wrong: true; item3Wrong: true; item4Wrong: true; item5Wrong: true; item6Wrong: true; item7Wrong: true; item8Wrong: true; item9Wrong: true; item10Wrong: true; yenWithDecimals: true; houseAdvised: true; parentNotCarriedIn: true; tooManyHouses: true; platformUnknown: true; platformOutOfPeriod: true; housePrefixWrong: true; otherMasterRegistrant: true; houseIsItsMaster: true; houseRegistered: true; masterUnsortedHouse: true; masterEnded: true; masterOutOfBond: true; masterNotReady: true; sortingAreaDiffers: true };
    warnings: { internalProcessing: true };
    outputs: { advanceRegistered: Outputs["SZZ302"]; housesRegistered: Outputs["SAS071"]; registrationErrors: Outputs["SZZ303"] };
    outputCodes: object;
  };
  "SOT": {
    input: { processType: "1" | "3" | "5"; transportNumber: string; plannedStart: string; plannedEnd: string; purpose: "SHI" | "RES" | "FED" | "BAG" | "KNU" | "OTH" | ""; transportKind: "NR" | "EA" | "QU" | "KR" | "KK" | "MK" | "KS" | "AU" | ""; transportMode: string; destination: string; remarks: string; bills: { billNumber: string; value: string; valueCurrency: string }[] };
    earlier: never;
    notice: { resultCode: string; transportNumber: string };
    rules: { otherDeclarant: true; notSpecifiedCarrier: true; startInExtension: true; startTooEarly: true; purposeInExtension: true; purposeBarred: true; endsBeforeStart: true; transportUnknown: true; notDeclaredYet: true; approvedOnPaper: true; arrivedAlready: true; cargoHasLeft: true; noPeriodYet: true; endNotLater: true; periodTooLong: true; destinationUnsuited: true; destinationOfBlanket: true; kindUnchangeable: true; airUncorrectable: true; yenWithDecimals: true; billNotDeclared: true; valueNeeded: true };
    warnings: object;
    outputs: { changed: Outputs["SZZ408"]; changedByAir: Outputs["AZZ023"] };
    outputCodes: object;
  };
  "SYG": {
    input: { request: string };
    earlier: never;
    notice: object;
    rules: { nothingHeld: true };
    warnings: object;
    outputs: { heldList: Outputs["CZZ002"] };
    outputCodes: object;
  };
  "TCC": {
    input: { text1: string; text2: string; print: "Y" | "" };
    earlier: never;
    notice: { resultCode: string; text1: string; text2: string };
    rules: object;
    warnings: object;
    outputs: { printEcho: Outputs["CZZ001"] };
    outputCodes: object;
  };
  "TYC": {
    input: { bondedArea: string; billNumber: string; remarks: string; permitEnd: string; processType: "1" | "5" | "9" | ""; permitNumber: string };
    earlier: never;
    notice: { resultCode: string; permitNumber: string };
    rules: { otherStorageApplicant: true; permitEndPassed: true; placeHasManager: true; storageApplicationUnknown: true; storageGranted: true; correctedTooOften: true; storedCargoEnded: true; correctionPending: true };
    warnings: object;
    outputs: { application: Outputs["SZZ450"] };
    outputCodes: object;
  };
  "TYC11": {
    input: { processType: "R" | "E" | "C" | ""; permitNumber: string; billNumber: string };
    earlier: never;
    notice: { resultCode: string; permitNumber: string };
    rules: { otherStorageApplicant: true; correctedTooOften: true; noKey: true; bothKeys: true; functionWithCargo: true; billUnknown: true; storageApplicationUnknown: true; storageGranted: true; noStoragePeriod: true };
    warnings: { sendAgain: true };
    outputs: { recalled: Outputs["SZZ453"]; recalledPermit: Outputs["SZZ454"] };
    outputCodes: object;
  };
  "TYE": {
    input: { permitNumber: string; permitEnd: string; remarks: string };
    earlier: never;
    notice: { resultCode: string; permitNumber: string };
    rules: { otherStorageApplicant: true; permitEndPassed: true; storageApplicationUnknown: true; noStoragePeriod: true; storedCargoEnded: true; endNotLater: true };
    warnings: object;
    outputs: { application: Outputs["SZZ455"] };
    outputCodes: object;
  };
  "TZC": {
    input: { awbNumber: string; bondedArea: string; permitEnd: string };
    earlier: never;
    notice: { resultCode: string; awbNumber: string; bondedArea: string };
    rules: { permitEndPassed: true; awbUnknown: true; notStoragePlace: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "VAA": {
    input: { containerNumber: string; cargo: { exportNumber: string }[] };
    earlier: never;
    notice: { resultCode: string; containerNumber: string };
    rules: { otherVanner: true; notVanned: true; containerLoaded: true; containerOnHold: true; tooManyLots: true; exportCargoUnknown: true; exportCargoElsewhere: true; onHold: true; switchedToAir: true; lotIncomplete: true; reshipmentNeedsTransport: true; accident: true; correctionPending: true; manualHandling: true };
    warnings: object;
    outputs: { vanningChanged: Outputs["SZZ662"] };
    outputCodes: object;
  };
  "VAA11": {
    input: { containerNumber: string };
    earlier: never;
    notice: object;
    rules: { otherVanner: true; notVanned: true; containerLoaded: true; containerOnHold: true };
    warnings: object;
    outputs: { recalled: Outputs["SZZ669"] };
    outputCodes: object;
  };
  "VAC": {
    input: { containerNumber: string; cargo: { exportNumber: string }[] };
    earlier: never;
    notice: { resultCode: string; containerNumber: string };
    rules: { otherVanner: true; notVanned: true; containerLoaded: true; containerOnHold: true; containerInYard: true; lotNotInContainer: true; declaredInYard: true; onHold: true };
    warnings: object;
    outputs: { vanningChanged: Outputs["SZZ662"] };
    outputCodes: object;
  };
  "VAD": {
    input: { containerNumber: string; containerSize: string; containerType: string; seals: string[]; destination: string; newContainerNumber: string };
    earlier: never;
    notice: { resultCode: string; containerNumber: string };
    rules: { otherVanner: true; destinationNotYard: true; notVanned: true; containerLoaded: true; containerOnHold: true; containerInYard: true; otherDestination: true; vannedContainerInUse: true; containerLoadedToday: true };
    warnings: { checkDigit: true };
    outputs: { vanningChanged: Outputs["SZZ662"] };
    outputCodes: object;
  };
  "VAD11": {
    input: { containerNumber: string };
    earlier: never;
    notice: object;
    rules: { otherVanner: true; notVanned: true; containerLoaded: true; containerOnHold: true };
    warnings: object;
    outputs: { recalled: Outputs["SZZ668"] };
    outputCodes: object;
  };
  "VAE": {
    input: { exportNumber: string; bondedArea: string; destination: string; containers: { containerNumber: string; containerSize: string; containerType: string; seals: string[] }[] };
    earlier: never;
    notice: { resultCode: string; exportNumber: string };
    rules: { notOfVanningPlace: true; destinationNotYard: true; exportCargoUnknown: true; exportCargoElsewhere: true; onHold: true; vannedContainerInUse: true; switchedToAir: true; containerLoadedToday: true; lotIncomplete: true; reshipmentNeedsTransport: true; accident: true; correctionPending: true; manualHandling: true };
    warnings: { checkDigit: true };
    outputs: { vanning: Outputs["SZZ660"] };
    outputCodes: object;
  };
  "VAH": {
    input: { containerNumber: string; containerSize: string; containerType: string; seals: string[]; bondedArea: string; destination: string; carrier: string; bookingNumber: string; grossWeight: string; weightUnit: string; tareWeight: string; tareUnit: string; cargo: { exportNumber: string; cargoWeight: string; cargoUnit: string }[] };
    earlier: never;
    notice: { resultCode: string; containerNumber: string };
    rules: { notOfVanningPlace: true; destinationNotYard: true; exportCargoUnknown: true; exportCargoElsewhere: true; onHold: true; vannedContainerInUse: true; switchedToAir: true; containerLoadedToday: true; lotIncomplete: true; reshipmentNeedsTransport: true; accident: true; correctionPending: true; manualHandling: true; bookingUnknown: true; bookingCancelled: true; gateSlipExists: true };
    warnings: { checkDigit: true; weightsDisagree: true };
    outputs: { vanning: Outputs["SZZ660"]; gateSlip: Outputs["SZZ661"] };
    outputCodes: object;
  };
  "VAN": {
    input: { containerNumber: string; containerSize: string; containerType: string; seals: string[]; bondedArea: string; destination: string; cargo: { exportNumber: string }[] };
    earlier: never;
    notice: { resultCode: string; containerNumber: string };
    rules: { notOfVanningPlace: true; destinationNotYard: true; exportCargoUnknown: true; exportCargoElsewhere: true; onHold: true; vannedContainerInUse: true; switchedToAir: true; containerLoadedToday: true; lotIncomplete: true; reshipmentNeedsTransport: true; accident: true; correctionPending: true; manualHandling: true };
    warnings: { checkDigit: true };
    outputs: { vanning: Outputs["SZZ660"] };
    outputCodes: object;
  };
  "VBX": {
    input: { vessel: string; vesselName: string; vesselNationality: string; carrier: string };
    earlier: never;
    notice: { resultCode: string; vessel: string };
    rules: { vesselCodeReserved: true; houseCarrier: true; vesselRegistered: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "ZAQ": {
    input: { processType: "1" | "9"; billNumber: string; bondedArea: string };
    earlier: never;
    notice: { resultCode: string; processType: string; billNumber: string };
    rules: { billUnknown: true; alreadyPlaced: true; notPlaced: true; notImportCargo: true; carriedInAlready: true; otherApplicant: true };
    warnings: object;
    outputs: { application: Outputs["SZZ201"] };
    outputCodes: object;
  };
  "ZAS": {
    input: { processType: "1" | "9"; kind: "ULD" | "DCL" | "DCS" | "HDA" | "SMA" | "PAI" | "AST" | "SST" | "UNA" | "OVR" | "XUL" | "XOU" | "XHA" | "XSA" | "XHD" | "XAC" | "XHL" | "XMN" | "XCP" | "XLD"; awbNumber: string; bondedArea: string };
    earlier: never;
    notice: { resultCode: string; processType: string; kind: string; awbNumber: string };
    rules: { awbUnknown: true; alreadyPlaced: true; notPlaced: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "ZBO": {
    input: { processType: "1" | "9"; carryOutDate: string; carryOutTime: string; bondedArea: string; destination: string; containerNumber: string; billNumber: string };
    earlier: never;
    notice: { resultCode: string; containerNumber: string; billNumber: string };
    rules: { noBondedArea: true; areaOfAnother: true; otherCarryOutRegistrant: true; carryOutInFuture: true; destinationUnknown: true; containerNotAtOrigin: true; billNotAtOrigin: true; billLeavesInContainers: true; containerOnHold: true; containerAccident: true; onHold: true; accident: true; correctionPending: true; manualHandling: true; carryOutUnapproved: true; containerUncleared: true; notOnTheRoad: true; switchedToAir: true; restHasMoved: true };
    warnings: object;
    outputs: { carryOut: Outputs["SZZ402"] };
    outputCodes: object;
  };
  "ZCI": {
    input: { declarationNumber: string; destination: string };
    earlier: never;
    notice: { resultCode: string; declarationNumber: string; billNumber: string };
    rules: { areaOutsideSystem: true; notDeclared: true; notInStoredContainers: true; transportDeclared: true; containerShared: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "ZCP": {
    input: { processType: "1" | "9"; billNumber: string; corrector: string };
    earlier: never;
    notice: { resultCode: string; processType: string; billNumber: string };
    rules: { billUnknown: true; alreadyPlaced: true; notPlaced: true };
    warnings: object;
    outputs: { correctionReleased: Outputs["SAL024"]; releasedForManager: Outputs["SAL024"] };
    outputCodes: object;
  };
  "ZHD": {
    input: { processType: "1" | "9"; billNumber: string; containerNumber: string };
    earlier: never;
    notice: { resultCode: string; processType: string; billNumber: string; containerNumber: string };
    rules: { billUnknown: true; alreadyPlaced: true; notPlaced: true; containerUnknown: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "ZMH": {
    input: { processType: "1" | "9"; billNumber: string };
    earlier: never;
    notice: { resultCode: string; processType: string; billNumber: string };
    rules: { billUnknown: true; alreadyPlaced: true; notPlaced: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
  "ZMV": {
    input: { containerNumber: string; bondedArea: string };
    earlier: never;
    notice: { resultCode: string; containerNumber: string; bondedArea: string };
    rules: { noBondedArea: true; outsideZone: true; containerNotHere: true; containerOnHold: true; containerAccident: true; onHold: true; accident: true; correctionPending: true; manualHandling: true; cargoUnderWay: true; switchedToAir: true };
    warnings: object;
    outputs: { dangerousCargo: Outputs["SZZ150"] };
    outputCodes: object;
  };
  "ZRP": {
    input: { report: "G01" | "G02" | "G11" | "G12" | "K04" | "K05" | "K06"; day: string };
    earlier: never;
    notice: { resultCode: string; report: string };
    rules: { noBondedArea: true; noPort: true };
    warnings: object;
    outputs: { g01: Outputs["SZZ750"]; g02: Outputs["SZZ751"]; g11: Outputs["SZZ752"]; g12: Outputs["SZZ753"]; k04: Outputs["SZZ754"]; k05: Outputs["SZZ755"]; k06: Outputs["SZZ756"] };
    outputCodes: object;
  };
  "ZST": {
    input: { processType: "1" | "9"; kind: "SHP" | "IPC" | "EXM" | "RCR" | "CHU" | "RSD" | "RSP" | "EXH" | "HDA" | "SMA" | "SMP" | "INS" | "EXB" | "CTA" | "EXC"; billNumber: string; containerNumber: string; bondedArea: string };
    earlier: never;
    notice: { resultCode: string; processType: string; kind: string; billNumber: string; containerNumber: string };
    rules: { billUnknown: true; alreadyPlaced: true; notPlaced: true; containerUnknown: true; billRegistered: true };
    warnings: object;
    outputs: object;
    outputCodes: object;
  };
}

export interface OutputsByCode {
  "*CCMSG": SystemNotice;
  "*S1CE": Procedures["1CE"]["notice"];
  "*A1CE": Procedures["1CE"]["notice"];
  "*SACL01": Procedures["ACL01"]["notice"];
  "*SACL02": Procedures["ACL02"]["notice"];
  "*SACL11": Procedures["ACL11"]["notice"];
  "*SACL12": Procedures["ACL12"]["notice"];
  "*SAHR": Procedures["AHR"]["notice"];
  "*SAMR": Procedures["AMR"]["notice"];
  "*SATD": Procedures["ATD"]["notice"];
  "*SBIA": Procedures["BIA"]["notice"];
  "*SBIB": Procedures["BIB"]["notice"];
  "*SBIC": Procedures["BIC"]["notice"];
  "*SBID": Procedures["BID"]["notice"];
  "*SBIE": Procedures["BIE"]["notice"];
  "*SBIF": Procedures["BIF"]["notice"];
  "*ABIL": Procedures["BIL"]["notice"];
  "*ABIL01": Procedures["BIL01"]["notice"];
  "*ABIN01": Procedures["BIN01"]["notice"];
  "*SBIX": Procedures["BIX"]["notice"];
  "*SBKC": Procedures["BKC"]["notice"];
  "*SBKR": Procedures["BKR"]["notice"];
  "*SBLL": Procedures["BLL"]["notice"];
  "*SBOA": Procedures["BOA"]["notice"];
  "*SBOC": Procedures["BOC"]["notice"];
  "*SBRA": Procedures["BRA"]["notice"];
  "*SBRR": Procedures["BRR"]["notice"];
  "*SBRR11": Procedures["BRR11"]["notice"];
  "*SCCA": Procedures["CCA"]["notice"];
  "*ACCA": Procedures["CCA"]["notice"];
  "*SCCL": Procedures["CCL"]["notice"];
  "*SCCX": Procedures["CCX"]["notice"];
  "*ACDB01": Procedures["CDB01"]["notice"];
  "*SCDN01": Procedures["CDN01"]["notice"];
  "*SCEA": Procedures["CEA"]["notice"];
  "*ACEA": Procedures["CEA"]["notice"];
  "*SCEE": Procedures["CEE"]["notice"];
  "*ACEE": Procedures["CEE"]["notice"];
  "*SCET": Procedures["CET"]["notice"];
  "*SCEY": Procedures["CEY"]["notice"];
  "*ACHG": Procedures["CHG"]["notice"];
  "*ACHG11": Procedures["CHG11"]["notice"];
  "*ACHH": Procedures["CHH"]["notice"];
  "*SCHJ": Procedures["CHJ"]["notice"];
  "*SCHR": Procedures["CHR"]["notice"];
  "*ACHS": Procedures["CHS"]["notice"];
  "*SCHU": Procedures["CHU"]["notice"];
  "*SCKO": Procedures["CKO"]["notice"];
  "*ACKO": Procedures["CKO"]["notice"];
  "*SCLD": Procedures["CLD"]["notice"];
  "*SCLR": Procedures["CLR"]["notice"];
  "*SCMC": Procedures["CMC"]["notice"];
  "*SCMF01": Procedures["CMF01"]["notice"];
  "*SCMF02": Procedures["CMF02"]["notice"];
  "*SCMF03": Procedures["CMF03"]["notice"];
  "*SCMF11": Procedures["CMF11"]["notice"];
  "*SCMF12": Procedures["CMF12"]["notice"];
  "*SCMF13": Procedures["CMF13"]["notice"];
  "*SCMR": Procedures["CMR"]["notice"];
  "*SCMV": Procedures["CMV"]["notice"];
  "*SCOW": Procedures["COW"]["notice"];
  "*ACOW": Procedures["COW"]["notice"];
  "*SCTS": Procedures["CTS"]["notice"];
  "*SCYA": Procedures["CYA"]["notice"];
  "*SCYB": Procedures["CYB"]["notice"];
  "*SCYC": Procedures["CYC"]["notice"];
  "*SCYD": Procedures["CYD"]["notice"];
  "*SCYD01": Procedures["CYD01"]["notice"];
  "*SCYE": Procedures["CYE"]["notice"];
  "*SCYH": Procedures["CYH"]["notice"];
  "*SCYO": Procedures["CYO"]["notice"];
  "*SDCL01": Procedures["DCL01"]["notice"];
  "*SDCL02": Procedures["DCL02"]["notice"];
  "*SDCR": Procedures["DCR"]["notice"];
  "*SDCR11": Procedures["DCR11"]["notice"];
  "*SDCX": Procedures["DCX"]["notice"];
  "*SDDC": Procedures["DDC"]["notice"];
  "*SDDC11": Procedures["DDC11"]["notice"];
  "*SDDR": Procedures["DDR"]["notice"];
  "*SDDR01": Procedures["DDR01"]["notice"];
  "*SDDR11": Procedures["DDR11"]["notice"];
  "*SDLR": Procedures["DLR"]["notice"];
  "*SDLR11": Procedures["DLR11"]["notice"];
  "*SDMC": Procedures["DMC"]["notice"];
  "*SDMF": Procedures["DMF"]["notice"];
  "*SDNC": Procedures["DNC"]["notice"];
  "*SDNC11": Procedures["DNC11"]["notice"];
  "*SEAA": Procedures["EAA"]["notice"];
  "*AEAA": Procedures["EAA"]["notice"];
  "*SEAB": Procedures["EAB"]["notice"];
  "*AEAB": Procedures["EAB"]["notice"];
  "*SEAC": Procedures["EAC"]["notice"];
  "*AEAC": Procedures["EAC"]["notice"];
  "*SECR": Procedures["ECR"]["notice"];
  "*SEDA": Procedures["EDA"]["notice"];
  "*AEDA": Procedures["EDA"]["notice"];
  "*SEDA01": Procedures["EDA01"]["notice"];
  "*AEDA01": Procedures["EDA01"]["notice"];
  "*SEDB": Procedures["EDB"]["notice"];
  "*AEDB": Procedures["EDB"]["notice"];
  "*SEDC": Procedures["EDC"]["notice"];
  "*AEDC": Procedures["EDC"]["notice"];
  "*SEDD": Procedures["EDD"]["notice"];
  "*AEDD": Procedures["EDD"]["notice"];
  "*SEDE": Procedures["EDE"]["notice"];
  "*AEDE": Procedures["EDE"]["notice"];
  "*SEML": Procedures["EML"]["notice"];
  "*SEML11": Procedures["EML11"]["notice"];
  "*AHCH01": Procedures["HCH01"]["notice"];
  "*AHPK": Procedures["HPK"]["notice"];
  "*SIDA": Procedures["IDA"]["notice"];
  "*AIDA": Procedures["IDA"]["notice"];
  "*SIDA01": Procedures["IDA01"]["notice"];
  "*AIDA01": Procedures["IDA01"]["notice"];
  "*SIDB": Procedures["IDB"]["notice"];
  "*AIDB": Procedures["IDB"]["notice"];
  "*SIDC": Procedures["IDC"]["notice"];
  "*AIDC": Procedures["IDC"]["notice"];
  "*SIDD": Procedures["IDD"]["notice"];
  "*AIDD": Procedures["IDD"]["notice"];
  "*SIDE": Procedures["IDE"]["notice"];
  "*AIDE": Procedures["IDE"]["notice"];
  "*AKAM": Procedures["KAM"]["notice"];
  "*SMFA": Procedures["MFA"]["notice"];
  "*SMFI": Procedures["MFI"]["notice"];
  "*SMFR": Procedures["MFR"]["notice"];
  "*SMP2": Procedures["MP2"]["notice"];
  "*AMP2": Procedures["MP2"]["notice"];
  "*SNVC01": Procedures["NVC01"]["notice"];
  "*SNVC02": Procedures["NVC02"]["notice"];
  "*SNVC11": Procedures["NVC11"]["notice"];
  "*SOLA": Procedures["OLA"]["notice"];
  "*SOLA11": Procedures["OLA11"]["notice"];
  "*SOLC": Procedures["OLC"]["notice"];
  "*SOLC11": Procedures["OLC11"]["notice"];
  "*SOLC20": Procedures["OLC20"]["notice"];
  "*AOLT": Procedures["OLT"]["notice"];
  "*AOLT01": Procedures["OLT01"]["notice"];
  "*COSA": Procedures["OSA"]["notice"];
  "*AOUT": Procedures["OUT"]["notice"];
  "*SPAE": Procedures["PAE"]["notice"];
  "*APAE": Procedures["PAE"]["notice"];
  "*SPAI": Procedures["PAI"]["notice"];
  "*SPAK": Procedures["PAK"]["notice"];
  "*SPAM": Procedures["PAM"]["notice"];
  "*SPCD": Procedures["PCD"]["notice"];
  "*APCH": Procedures["PCH"]["notice"];
  "*SPID": Procedures["PID"]["notice"];
  "*APKG": Procedures["PKG"]["notice"];
  "*SPKI": Procedures["PKI"]["notice"];
  "*SPKK": Procedures["PKK"]["notice"];
  "*SPSH": Procedures["PSH"]["notice"];
  "*SPUA": Procedures["PUA"]["notice"];
  "*SPUH": Procedures["PUH"]["notice"];
  "*SPUR": Procedures["PUR"]["notice"];
  "*SRCC": Procedures["RCC"]["notice"];
  "*ARCC": Procedures["RCC"]["notice"];
  "*SRCR": Procedures["RCR"]["notice"];
  "*SROW": Procedures["ROW"]["notice"];
  "*AROW": Procedures["ROW"]["notice"];
  "*SRSS01": Procedures["RSS01"]["notice"];
  "*SRSS11": Procedures["RSS11"]["notice"];
  "*SSAI": Procedures["SAI"]["notice"];
  "*SSAT": Procedures["SAT"]["notice"];
  "*SSCR": Procedures["SCR"]["notice"];
  "*SSHC": Procedures["SHC"]["notice"];
  "*SSHS": Procedures["SHS"]["notice"];
  "*SSIR": Procedures["SIR"]["notice"];
  "*SSKA": Procedures["SKA"]["notice"];
  "*SSOT": Procedures["SOT"]["notice"];
  "*CTCC": Procedures["TCC"]["notice"];
  "*STYC": Procedures["TYC"]["notice"];
  "*STYC11": Procedures["TYC11"]["notice"];
  "*STYE": Procedures["TYE"]["notice"];
  "*ATZC": Procedures["TZC"]["notice"];
  "*SVAA": Procedures["VAA"]["notice"];
  "*SVAC": Procedures["VAC"]["notice"];
  "*SVAD": Procedures["VAD"]["notice"];
  "*SVAE": Procedures["VAE"]["notice"];
  "*SVAH": Procedures["VAH"]["notice"];
  "*SVAN": Procedures["VAN"]["notice"];
  "*SVBX": Procedures["VBX"]["notice"];
  "*SZAQ": Procedures["ZAQ"]["notice"];
  "*AZAS": Procedures["ZAS"]["notice"];
  "*SZBO": Procedures["ZBO"]["notice"];
  "*SZCI": Procedures["ZCI"]["notice"];
  "*SZCP": Procedures["ZCP"]["notice"];
  "*SZHD": Procedures["ZHD"]["notice"];
  "*SZMH": Procedures["ZMH"]["notice"];
  "*SZMV": Procedures["ZMV"]["notice"];
  "*SZRP": Procedures["ZRP"]["notice"];
  "*SZST": Procedures["ZST"]["notice"];
  "AZZ0010": Outputs["AZZ001"];
  "AZZ0020": Outputs["AZZ002"];
  "AZZ0030": Outputs["AZZ003"];
  "AZZ0040": Outputs["AZZ004"];
  "AZZ0050": Outputs["AZZ005"];
  "AZZ0060": Outputs["AZZ006"];
  "AZZ0070": Outputs["AZZ007"];
  "AZZ0080": Outputs["AZZ008"];
  "AZZ0090": Outputs["AZZ009"];
  "AZZ0100": Outputs["AZZ010"];
  "AZZ0110": Outputs["AZZ011"];
  "AZZ0120": Outputs["AZZ012"];
  "AZZ0130": Outputs["AZZ013"];
  "AZZ0140": Outputs["AZZ014"];
  "AZZ0150": Outputs["AZZ015"];
  "AZZ0160": Outputs["AZZ016"];
  "AZZ0170": Outputs["AZZ017"];
  "AZZ0180": Outputs["AZZ018"];
  "AZZ0190": Outputs["AZZ019"];
  "AZZ0200": Outputs["AZZ020"];
  "AZZ0210": Outputs["AZZ021"];
  "AZZ0220": Outputs["AZZ022"];
  "AZZ0230": Outputs["AZZ023"];
  "AZZ0240": Outputs["AZZ024"];
  "CZZ0010": Outputs["CZZ001"];
  "CZZ0020": Outputs["CZZ002"];
  "SAC1850": Outputs["SAC185"];
  "SAD1AG2": Outputs["SAD1AG"];
  "AAD1AG2": Outputs["SAD1AG"];
  "SAD4191": Outputs["SAD419"];
  "AAD4191": Outputs["SAD419"];
  "SAD4201": Outputs["SAD420"];
  "AAD4201": Outputs["SAD420"];
  "SAD4211": Outputs["SAD421"];
  "AAD4211": Outputs["SAD421"];
  "SAD4221": Outputs["SAD422"];
  "AAD4221": Outputs["SAD422"];
  "SAD4231": Outputs["SAD423"];
  "AAD4231": Outputs["SAD423"];
  "SAD4311": Outputs["SAD431"];
  "AAD4311": Outputs["SAD431"];
  "SAD4881": Outputs["SAD488"];
  "AAD4881": Outputs["SAD488"];
  "SAD6251": Outputs["SAD625"];
  "AAD6251": Outputs["SAD625"];
  "SAE1LF3": Outputs["SAE1LF"];
  "AAE1LD0": Outputs["SAE1LF"];
  "SAE4001": Outputs["SAE400"];
  "AAE4001": Outputs["SAE400"];
  "SAE4011": Outputs["SAE401"];
  "AAE4011": Outputs["SAE401"];
  "SAE4041": Outputs["SAE404"];
  "AAE4041": Outputs["SAE404"];
  "SAE4051": Outputs["SAE405"];
  "AAE4051": Outputs["SAE405"];
  "SAF0010": Outputs["SAF001"];
  "AAF0010": Outputs["SAF001"];
  "SAF0021": Outputs["SAF002"];
  "AAF0021": Outputs["SAF002"];
  "SAF0211": Outputs["SAF021"];
  "AAF0211": Outputs["SAF021"];
  "SAF0221": Outputs["SAF022"];
  "AAF0221": Outputs["SAF022"];
  "SAL0041": Outputs["SAL004"];
  "SAL0240": Outputs["SAL024"];
  "SAS0120": Outputs["SAS012"];
  "SAS0371": Outputs["SAS037"];
  "SAS0381": Outputs["SAS038"];
  "SAS0411": Outputs["SAS041"];
  "SAS0421": Outputs["SAS042"];
  "SAS0431": Outputs["SAS043"];
  "SAS0441": Outputs["SAS044"];
  "SAS0711": Outputs["SAS071"];
  "SAS0731": Outputs["SAS073"];
  "SAS0740": Outputs["SAS074"];
  "SAS0850": Outputs["SAS085"];
  "SAS1080": Outputs["SAS108"];
  "SAS1110": Outputs["SAS111"];
  "SAS1120": Outputs["SAS112"];
  "SAS1220": Outputs["SAS122"];
  "SAS1261": Outputs["SAS126"];
  "SAS1270": Outputs["SAS127"];
  "SAS1281": Outputs["SAS128"];
  "SAS1350": Outputs["SAS135"];
  "SAS1440": Outputs["SAS144"];
  "SAS1470": Outputs["SAS147"];
  "SAS1480": Outputs["SAS148"];
  "SAS1550": Outputs["SAS155"];
  "SAS1570": Outputs["SAS157"];
  "SAT0840": Outputs["SAT084"];
  "SAT0870": Outputs["SAT087"];
  "SAT0890": Outputs["SAT089"];
  "SAT0900": Outputs["SAT090"];
  "SAT0910": Outputs["SAT091"];
  "SAT0950": Outputs["SAT095"];
  "SAT0990": Outputs["SAT099"];
  "SAT1330": Outputs["SAT133"];
  "SZZ0010": Outputs["SZZ001"];
  "SZZ0020": Outputs["SZZ002"];
  "SZZ0030": Outputs["SZZ003"];
  "SZZ0100": Outputs["SZZ010"];
  "SZZ0200": Outputs["SZZ020"];
  "SZZ0210": Outputs["SZZ021"];
  "SZZ1000": Outputs["SZZ100"];
  "SZZ1010": Outputs["SZZ101"];
  "SZZ1020": Outputs["SZZ102"];
  "SZZ1030": Outputs["SZZ103"];
  "SZZ1040": Outputs["SZZ104"];
  "SZZ1050": Outputs["SZZ105"];
  "SZZ1060": Outputs["SZZ106"];
  "SZZ1100": Outputs["SZZ110"];
  "SZZ1110": Outputs["SZZ111"];
  "SZZ1120": Outputs["SZZ112"];
  "SZZ1130": Outputs["SZZ113"];
  "SZZ1200": Outputs["SZZ120"];
  "SZZ1210": Outputs["SZZ121"];
  "SZZ1220": Outputs["SZZ122"];
  "SZZ1230": Outputs["SZZ123"];
  "SZZ1240": Outputs["SZZ124"];
  "SZZ1250": Outputs["SZZ125"];
  "SZZ1260": Outputs["SZZ126"];
  "SZZ1270": Outputs["SZZ127"];
  "SZZ1280": Outputs["SZZ128"];
  "SZZ1290": Outputs["SZZ129"];
  "SZZ1500": Outputs["SZZ150"];
  "SZZ1510": Outputs["SZZ151"];
  "SZZ1520": Outputs["SZZ152"];
  "SZZ1530": Outputs["SZZ153"];
  "SZZ1540": Outputs["SZZ154"];
  "SZZ1550": Outputs["SZZ155"];
  "SZZ1700": Outputs["SZZ170"];
  "SZZ1710": Outputs["SZZ171"];
  "SZZ1720": Outputs["SZZ172"];
  "SZZ1730": Outputs["SZZ173"];
  "SZZ1740": Outputs["SZZ174"];
  "SZZ1750": Outputs["SZZ175"];
  "SZZ1760": Outputs["SZZ176"];
  "SZZ1850": Outputs["SZZ185"];
  "SZZ1860": Outputs["SZZ186"];
  "SZZ1870": Outputs["SZZ187"];
  "SZZ2000": Outputs["SZZ200"];
  "SZZ2010": Outputs["SZZ201"];
  "SZZ2020": Outputs["SZZ202"];
  "AZZ2020": Outputs["SZZ202"];
  "SZZ2030": Outputs["SZZ203"];
  "AZZ2030": Outputs["SZZ203"];
  "SZZ2040": Outputs["SZZ204"];
  "AZZ2040": Outputs["SZZ204"];
  "SZZ2050": Outputs["SZZ205"];
  "AZZ2050": Outputs["SZZ205"];
  "SZZ2060": Outputs["SZZ206"];
  "AZZ2060": Outputs["SZZ206"];
  "SZZ2070": Outputs["SZZ207"];
  "AZZ2070": Outputs["SZZ207"];
  "SZZ2190": Outputs["SZZ219"];
  "AAE4531": Outputs["SZZ219"];
  "SZZ2200": Outputs["SZZ220"];
  "AZZ2200": Outputs["SZZ220"];
  "SZZ2210": Outputs["SZZ221"];
  "AZZ2210": Outputs["SZZ221"];
  "SZZ2220": Outputs["SZZ222"];
  "AZZ2220": Outputs["SZZ222"];
  "SZZ2230": Outputs["SZZ223"];
  "AZZ2230": Outputs["SZZ223"];
  "SZZ2240": Outputs["SZZ224"];
  "AZZ2240": Outputs["SZZ224"];
  "SZZ2250": Outputs["SZZ225"];
  "AZZ2250": Outputs["SZZ225"];
  "SZZ2260": Outputs["SZZ226"];
  "AZZ2260": Outputs["SZZ226"];
  "SZZ2270": Outputs["SZZ227"];
  "AZZ2270": Outputs["SZZ227"];
  "SZZ2280": Outputs["SZZ228"];
  "AZZ2280": Outputs["SZZ228"];
  "SZZ2290": Outputs["SZZ229"];
  "AAE4521": Outputs["SZZ229"];
  "SZZ3000": Outputs["SZZ300"];
  "SZZ3010": Outputs["SZZ301"];
  "SZZ3020": Outputs["SZZ302"];
  "SZZ3030": Outputs["SZZ303"];
  "SZZ3100": Outputs["SZZ310"];
  "SZZ3110": Outputs["SZZ311"];
  "SZZ4000": Outputs["SZZ400"];
  "SZZ4010": Outputs["SZZ401"];
  "SZZ4020": Outputs["SZZ402"];
  "SZZ4030": Outputs["SZZ403"];
  "SZZ4040": Outputs["SZZ404"];
  "SZZ4050": Outputs["SZZ405"];
  "SZZ4060": Outputs["SZZ406"];
  "SZZ4070": Outputs["SZZ407"];
  "SZZ4080": Outputs["SZZ408"];
  "SZZ4090": Outputs["SZZ409"];
  "SZZ4200": Outputs["SZZ420"];
  "SZZ4210": Outputs["SZZ421"];
  "SZZ4300": Outputs["SZZ430"];
  "SZZ4400": Outputs["SZZ440"];
  "SZZ4410": Outputs["SZZ441"];
  "SZZ4420": Outputs["SZZ442"];
  "SZZ4430": Outputs["SZZ443"];
  "SZZ4440": Outputs["SZZ444"];
  "SZZ4450": Outputs["SZZ445"];
  "SZZ4460": Outputs["SZZ446"];
  "SZZ4470": Outputs["SZZ447"];
  "SZZ4480": Outputs["SZZ448"];
  "SZZ4490": Outputs["SZZ449"];
  "SZZ4500": Outputs["SZZ450"];
  "SZZ4510": Outputs["SZZ451"];
  "SZZ4520": Outputs["SZZ452"];
  "SZZ4530": Outputs["SZZ453"];
  "SZZ4540": Outputs["SZZ454"];
  "SZZ4550": Outputs["SZZ455"];
  "SZZ4600": Outputs["SZZ460"];
  "SZZ4610": Outputs["SZZ461"];
  "SZZ4620": Outputs["SZZ462"];
  "SZZ4630": Outputs["SZZ463"];
  "SZZ4640": Outputs["SZZ464"];
  "SZZ6000": Outputs["SZZ600"];
  "SZZ6010": Outputs["SZZ601"];
  "SZZ6020": Outputs["SZZ602"];
  "SZZ6030": Outputs["SZZ603"];
  "SZZ6040": Outputs["SZZ604"];
  "SZZ6050": Outputs["SZZ605"];
  "SZZ6060": Outputs["SZZ606"];
  "SZZ6070": Outputs["SZZ607"];
  "SZZ6080": Outputs["SZZ608"];
  "SZZ6090": Outputs["SZZ609"];
  "SZZ6100": Outputs["SZZ610"];
  "SZZ6110": Outputs["SZZ611"];
  "SZZ6190": Outputs["SZZ619"];
  "SZZ6300": Outputs["SZZ630"];
  "SZZ6310": Outputs["SZZ631"];
  "SZZ6320": Outputs["SZZ632"];
  "SZZ6330": Outputs["SZZ633"];
  "SZZ6600": Outputs["SZZ660"];
  "SZZ6610": Outputs["SZZ661"];
  "SZZ6620": Outputs["SZZ662"];
  "SZZ6630": Outputs["SZZ663"];
  "SZZ6640": Outputs["SZZ664"];
  "SZZ6650": Outputs["SZZ665"];
  "SZZ6660": Outputs["SZZ666"];
  "SZZ6670": Outputs["SZZ667"];
  "SZZ6680": Outputs["SZZ668"];
  "SZZ6690": Outputs["SZZ669"];
  "SZZ6700": Outputs["SZZ670"];
  "SZZ6900": Outputs["SZZ690"];
  "SZZ6910": Outputs["SZZ691"];
  "SZZ6920": Outputs["SZZ692"];
  "SZZ6930": Outputs["SZZ693"];
  "SZZ6940": Outputs["SZZ694"];
  "SZZ6950": Outputs["SZZ695"];
  "SZZ6960": Outputs["SZZ696"];
  "SZZ6970": Outputs["SZZ697"];
  "SZZ6980": Outputs["SZZ698"];
  "SZZ6990": Outputs["SZZ699"];
  "SZZ7000": Outputs["SZZ700"];
  "SZZ7010": Outputs["SZZ701"];
  "SZZ7200": Outputs["SZZ720"];
  "SZZ7210": Outputs["SZZ721"];
  "SZZ7220": Outputs["SZZ722"];
  "SZZ7230": Outputs["SZZ723"];
  "SZZ7240": Outputs["SZZ724"];
  "SZZ7250": Outputs["SZZ725"];
  "SZZ7260": Outputs["SZZ726"];
  "SZZ7270": Outputs["SZZ727"];
  "SZZ7500": Outputs["SZZ750"];
  "SZZ7510": Outputs["SZZ751"];
  "SZZ7520": Outputs["SZZ752"];
  "SZZ7530": Outputs["SZZ753"];
  "SZZ7540": Outputs["SZZ754"];
  "SZZ7550": Outputs["SZZ755"];
  "SZZ7560": Outputs["SZZ756"];
}
