ifp-theme: 1
note: For light text on a dark background.
roles:
  text: default
  keyword: 176
  name: 75
  data: 179
  type: 73
  rule: bold 110
  faint: 245
  error: bold 203
  good: 114
  border: 241
  title: default
  focus: bold 75
  key: bold 75
  selected: reverse
  linked: underline
  redex: underline 215
  new: bold reverse 114
