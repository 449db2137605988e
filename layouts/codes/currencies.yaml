title: Currencies (通貨種別コード)
source: project
note: The most traded codes of ISO 4217.
codes:
  AED: United Arab Emirates Dirham
  AUD: Australian Dollar
  BRL: Brazilian Real
  CAD: Canadian Dollar
  CHF: Swiss Franc
  CNY: Chinese Yuan
  DKK: Danish Krone
  EUR: Euro
  GBP: British Pound
  HKD: Hong Kong Dollar
  IDR: Indonesian Rupiah
  INR: Indian Rupee
  JPY: Japanese Yen
  KRW: South Korean Won
  MXN: Mexican Peso
  MYR: Malaysian Ringgit
  NOK: Norwegian Krone
  NZD: New Zealand Dollar
  PHP: Philippine Peso
  SAR: Saudi Riyal
  SEK: Swedish Krona
  SGD: Singapore Dollar
  THB: Thai Baht
  TWD: New Taiwan Dollar
  USD: US Dollar
  VND: Vietnamese Dong
  ZAR: South African Rand
