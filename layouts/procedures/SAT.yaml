code: SAT
name: システム外保税運送到着確認
title: Confirm an arrival outside the system
area: transport
fidelity: supporting
source: project
summary:
  en: Customs confirms that a transport has reached a place that does not take part in the system, where nobody can send BIA.
  ja: BIAを送信する利用者のいないシステム不参加の場所に保税運送が到着したことを、税関が確認します。
choices:
  - en: It confirms a whole transport, as of now, and cannot be cancelled.
    ja: 保税運送の全体を現在の日時で確認します。取消しはできません。
  - en: The cargo is stored at the destination, and what waited for its carry-in there starts.
    ja: 貨物は到着地に蔵置され、そこへの搬入を待っていた手続が自動起動します。
  - en: At their sorting area a master's houses come in with it, and its record ends unless it is on hold. NVC11 4(3)(b)④ implies this.
    ja: 混載仕分場所では、ハウスB/LもマスターB/Lとともに搬入され、差止め中でなければマスターB/Lの情報は終了します。NVC11 4(3)(b)④から読み取れる動作です。
  - en: It confirms a transport of air cargo too, which needs no carry-out.
    ja: 航空貨物の保税運送も確認できます。この場合、搬出の登録は要りません。
  - en: Containers are unpacked, except at the ship's side.
    ja: 船側の場合を除き、コンテナはデバンニング済みになります。
senders: [customs]
subject: [transportNumber]

items:
  - { use: transportNumber, required: true }

notice:
  - transportNumber

rules:
  otherOffice:
    code: U9001
    item: transportNumber
    text:
      en: The destination is under another customs office. Let its user send this.
      ja: 到着地は別の税関官署の管轄です。その官署の利用者から送信してください。
  transportUnknown: { code: E9001 }
  destinationTakesPart:
    code: E9002
    item: transportNumber
    text:
      en: The destination takes part in the system. Let it send BIA, or BIN01 for air cargo.
      ja: 到着地はシステムに参加しています。到着地からBIA（航空貨物はBIN01）を送信してください。
  arrivedAlready:
    code: E9003
    item: transportNumber
    text:
      en: The transport has arrived already. Check the number.
      ja: この保税運送はすでに到着しています。番号を確認してください。
  notCarriedOut:
    code: E9004
    item: transportNumber
    text:
      en: Not all of the cargo has left the origin. Wait for the approval, and for CYO or BOA.
      ja: 発送地から搬出されていない貨物があります。承認と、CYOまたはBOAを待ってください。
  switchUnconfirmed: { code: E9005, item: transportNumber }

outputs:
  startCancelled:
    to: { en: The declarant of the transport, ja: 保税運送の申告者 }
    when:
      {
        en: Another transport waits for a master that is sorted,
        ja: 混載仕分するマスターB/Lに自動起動待ちの保税運送があるとき,
      }
