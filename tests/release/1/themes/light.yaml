ifp-theme: 1
note: For dark text on a light background.
roles:
  text: default
  keyword: 90
  name: 25
  data: 130
  type: 30
  rule: bold 24
  faint: 243
  error: bold 160
  good: 28
  border: 248
  title: default
  focus: bold 25
  key: bold 25
  selected: reverse
  linked: underline
  redex: underline 166
  new: bold reverse 28
