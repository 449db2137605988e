# What the two confirmations of discharge (船卸確認登録), PKK and PKI, share.
blocks:
  dischargePeriod:
    - { use: date, key: startDate, name: 船卸開始年月日, id: SDT, required: true }
    - { use: time, key: startTime, name: 船卸開始時刻, id: STM }
    - { use: date, key: endDate, name: 船卸終了年月日, id: EDT, required: true }
    - { use: time, key: endTime, name: 船卸終了時刻, id: ETM }

  dischargeHeading: [vessel, vesselName, carrier, dischargePort, dischargePortSuffix, operator, bondedArea]

rules:
  notTheDischarger:
    item: vessel
    text:
      en: The manifest names the sender as the container operator of nothing. Check the port call, or let its yard send it.
      ja: 積荷目録に、入力者をコンテナオペレーション会社とするものがありません。船舶と船卸港を確認するか、担当のCYから送信してください。
  dischargeEndsEarly:
    item: endDate
    text:
      en: The discharge ends before it starts. Correct the dates or the times.
      ja: 船卸の終了が開始より前になっています。日付または時刻を訂正してください。
  manifestAwaitsSubmission:
    item: vessel
    text:
      en: The manifest has not been submitted. Wait for the carrier's DMF.
      ja: 積荷目録が未提出です。船会社のDMFを待ってください。
  containerWithoutRecord:
    text:
      en: The container has no record. Check its number against the manifest.
      ja: このコンテナのコンテナ情報がありません。番号を積荷目録と照合してください。
  containerOfOtherYard:
    text:
      en: The container is another operator's to discharge. Check its number.
      ja: このコンテナは、別のコンテナオペレーション会社が船卸するものです。番号を確認してください。
  containerForExport:
    text:
      en: The container is registered for export. Check its number.
      ja: このコンテナは輸出用として登録されています。番号を確認してください。
  containerOnOtherVessel:
    text:
      en: The container is registered for another vessel. Ask the carrier to correct it.
      ja: このコンテナは別の船舶で登録されています。船会社に訂正を依頼してください。
  containerForOtherCall:
    text:
      en: The container is registered for another discharge port or suffix. Ask the carrier to correct it.
      ja: このコンテナは別の船卸港または枝番で登録されています。船会社に訂正を依頼してください。
  containerNotReloaded:
    text:
      en: The container's cargo was sent on with CMF03, but not loaded at the previous port. Send this again after CLR there.
      ja: コンテナ内の貨物はCMF03で次港が登録されていますが、前港で船積されていません。前港のCLRの後に再送信してください。
  containerPartlySentOn:
    text:
      en: Only some of the container's B/Ls were sent on to this port. Ask the carrier to send CMF03 for the others,
        then send this again.
      ja: この港を次港としているのは、コンテナ内のB/Lの一部だけです。残りのB/LのCMF03を船会社に依頼し、その後に再送信してください。
  billNotReloaded:
    text:
      en: The B/L was sent on with CMF03, but not loaded at the previous port. Send this again after CLR there.
      ja: このB/LはCMF03で次港が登録されていますが、前港で船積されていません。前港のCLRの後に再送信してください。
  clearedAtShipside:
    text:
      en: Clearance on board or on a barge has been applied for, so the cargo enters no yard. Ask its broker.
      ja: 本船扱いまたはふ中扱いが申請されているため、この貨物はCYに搬入しません。通関業者に確認してください。
  dischargeUnderNotice:
    text:
      en: The B/L is under an advance notice, or one of its houses under DNU. Send this again once customs has lifted it.
      ja: このB/Lに事前通知があるか、そのハウスB/LにDNUがあります。税関が解除した後に再送信してください。

outputs:
  dischargeErrors:
    layout: SZZ154
    deferred: true
    to: { en: Sender, ja: 入力者 }
    when:
      en: Always. It lists the containers and B/Ls that were not discharged, if any
      ja: 常に出力します。船卸できなかったコンテナとB/Lがあれば列挙します
