# Export cargo, from its registration to the yard's gate.
items:
  exportNumber: { name: 輸出管理番号, id: EXNO, attr: an, width: 35, refersTo: bill, format: identifier }

blocks:
  vannedContainer:
    - { use: containerNumber, required: true }
    - { use: containerSize, required: true }
    - { use: containerType, required: true }
    - seals

  vanningRoute:
    - { use: bondedArea, name: バンニング場所コード, required: true }
    - { use: bondedArea, key: destination, name: 搬入先CYコード, id: DSCY, required: true }

  containerWeights:
    - { use: grossWeight, required: true }
    - { use: weightUnit, required: true }
    - { use: grossWeight, key: tareWeight, name: コンテナ自重, id: TARE }
    - {
        use: weightUnit,
        key: tareUnit,
        name: 重量単位コード（コンテナ自重）,
        id: TARU,
        required: true,
        when: { tareWeight: filled },
      }

  cargoWeight:
    - { use: grossWeight, key: cargoWeight, name: 貨物重量, id: CGWT }
    - {
        use: weightUnit,
        key: cargoUnit,
        name: 重量単位コード（貨物重量）,
        id: CGWU,
        required: true,
        when: { cargoWeight: filled },
      }

rules:
  exportCargoUnknown: { text: No export cargo has this number. Register it with ECR. }
  exportCargoElsewhere: { text: The cargo does not lie loose in the vanning place. Carry it in with BIC first. }
  notOfVanningPlace:
    { item: bondedArea, text: The sender neither manages this area nor is a proxy there. Let one of those send it. }
  destinationNotYard: { item: destination, text: No container yard manages this area. Send the area of a yard. }
  vannedContainerInUse: { text: "The container holds other cargo, or its last voyage has not ended. Check its number." }
  gateSlipExists:
    { item: containerNumber, text: The container has a gate slip under this booking. Cancel that with CYH first. }
  weightsDisagree:
    item: grossWeight
    text: The gross weight is not the sum of the tare and the cargo. Check the weights and their units.

outputs:
  vanning: { layout: SZZ660, to: The yard, when: One for each container }
  gateSlip: { layout: SZZ661, to: "The sender, the booking's yards and the carrier" }
