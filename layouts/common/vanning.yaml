# Export containers, from their vanning to the yard's gate.
blocks:
  vannedContainer:
    - { use: containerNumber, required: true }
    - { use: containerSize, required: true }
    - { use: containerType, required: true }
    - seals

  vanningRoute:
    - { use: bondedArea, name: バンニング場所コード, required: true }
    - { use: bondedArea, key: destination, name: 搬入先CYコード, id: DSCY, required: true }

  vanningContents:
    - include: vannedContainer
    - include: vanningRoute
    - { group: cargo, repeat: 100, items: [exportNumber, goods] }

  vanningCorrection:
    - include: vannedContainer
    - { use: bondedArea, key: destination, name: 搬入先CYコード, id: DSCY }
    - { use: containerNumber, key: newContainerNumber, name: 訂正後コンテナ番号, id: NCNO }

  containerWeights:
    - { use: grossWeight, required: true }
    - { use: weightUnit, required: true }
    - { use: grossWeight, key: tareWeight, name: コンテナ自重, id: TARE }
    - use: weightUnit
      key: tareUnit
      name: 重量単位コード（コンテナ自重）
      id: TARU
      required: true
      when: { tareWeight: filled }

  cargoWeight:
    - { use: grossWeight, key: cargoWeight, name: 貨物重量, id: CGWT }
    - use: weightUnit
      key: cargoUnit
      name: 重量単位コード（貨物重量）
      id: CGWU
      required: true
      when: { cargoWeight: filled }

rules:
  exportCargoElsewhere:
    text:
      en: The cargo does not lie loose in the vanning place. Carry it in with BIC or BID, or cancel its vanning with VAC.
      ja: この貨物はバンニング場所に蔵置されていません。BICかBIDで搬入するか、VACで先のバンニングを取り消してください。
  lotIncomplete:
    text:
      en: Not all packages of the cargo have come in. Carry the rest in with BIC, or correct its total with BIF.
      ja: 貨物の全量が搬入されていません。残りをBICで搬入するか、BIFで総個数を訂正してください。
  reshipmentNeedsTransport:
    text:
      en: Re-shipment cargo without a permit moves only in bond. Declare its transport to this yard with OLC, naming no containers.
      ja: 未通関の積戻し貨物の運送には保税運送承認が必要です。コンテナ番号を入力せずに、このCYあてのOLCを行ってください。
  notOfVanningPlace:
    item: bondedArea
    text:
      en: The sender neither manages this area nor is a proxy there. Let one of those send it.
      ja: 入力者はバンニング場所の管理者でも代行入力者でもありません。管理者または代行入力者が送信してください。
  destinationNotYard:
    item: destination
    text:
      en: No container yard manages this area. Send the area of a yard.
      ja: この保税地域はCYではありません。CYの保税地域コードを入力してください。
  vannedContainerInUse:
    text:
      en: The container's last voyage has not ended. Check its number. To add cargo to a vanned container, use VAA.
      ja: このコンテナ番号は使用中です。番号を確認してください。バンニング済みのコンテナに貨物を追加するにはVAAを使います。
  containerLoadedToday:
    text:
      en: The container's loading was confirmed today. Check its number, or use it from tomorrow.
      ja: このコンテナは本日船積確認されています。番号を確認するか、翌日以降に使用してください。
  notVanned:
    item: containerNumber
    text:
      en: No vanning stands for this container. Check its number.
      ja: このコンテナのバンニング情報がありません。コンテナ番号を確認してください。
  otherVanner:
    item: containerNumber
    text:
      en: Another user vanned this container. Let that user, or the keeper of the vanning place, send this.
      ja: このコンテナはほかの利用者がバンニングしたものです。その利用者かバンニング場所の管理者が送信してください。
  containerLoaded:
    item: containerNumber
    text:
      en: The container is on a loading list. Cancel that with CLD first.
      ja: このコンテナは積コンテナリストが提出されています。先にCLDで取り消してください。
  containerInYard:
    item: containerNumber
    text:
      en: The yard has carried the container in. Let the yard cancel that with CYC first.
      ja: このコンテナはCYに搬入済みです。先にCYがCYCで搬入を取り消してください。
  declaredInYard:
    item: containerNumber
    text:
      en: Cargo in the container has been declared for export in this yard, so it must stay. Ask customs.
      ja: コンテナ内の貨物がこのCYで輸出申告されているため、取り消せません。税関に相談してください。
  gateSlipExists:
    item: containerNumber
    text:
      en: The container has a gate slip under this booking. Cancel that with CYH first.
      ja: このコンテナには同じブッキングのCY搬入票があります。先にCYHで取り消してください。
  weightsDisagree:
    item: grossWeight
    text:
      en: The gross weight is not the sum of the tare and the cargo. Check the weights and their units.
      ja: 総重量がコンテナ自重と貨物重量の合計に一致しません。重量と単位を確認してください。

outputs:
  vanning:
    layout: SZZ660
    to: { en: The yard, ja: 搬入先のCY }
    when: { en: One for each container, ja: コンテナごとに1件 }
  vanningChanged:
    layout: SZZ662
    to: { en: "The yard, and any that the container was bound for before", ja: 搬入先のCY（訂正前の搬入先を含みます） }
    when: { en: Always, ja: 常に }
  gateSlip:
    layout: SZZ661
    to: { en: "The sender, the booking's yards and the carrier", ja: 入力者、ブッキングのCY、船会社 }
