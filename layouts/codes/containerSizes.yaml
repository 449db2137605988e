title: Container sizes (コンテナサイズコード)
source: published
note:
  en: The first digit is the length, the second the height. These are all the pairs that NACCS defines.
  ja: 1桁目が長さ、2桁目が高さです。NACCSが定める組合せは、これですべてです。
codes:
  10: 10 ft by 8 ft
  12: 10 ft by 8 ft 6 in
  14: 10 ft by 9 ft
  15: 10 ft by 9 ft 6 in
  16: 10 ft by over 9 ft 6 in
  18: 10 ft by 4 ft 3 in
  19: 10 ft by other height
  20: 20 ft by 8 ft
  22: 20 ft by 8 ft 6 in
  24: 20 ft by 9 ft
  25: 20 ft by 9 ft 6 in
  26: 20 ft by over 9 ft 6 in
  28: 20 ft by 4 ft 3 in
  29: 20 ft by other height
  40: 40 ft by 8 ft
  42: 40 ft by 8 ft 6 in
  44: 40 ft by 9 ft
  45: 40 ft by 9 ft 6 in
  46: 40 ft by over 9 ft 6 in
  48: 40 ft by 4 ft 3 in
  49: 40 ft by other height
  90: other length by 8 ft
  92: other length by 8 ft 6 in
  94: other length by 9 ft
  95: other length by 9 ft 6 in
  96: other length by over 9 ft 6 in
  98: other length by 4 ft 3 in
  99: other length by other height
