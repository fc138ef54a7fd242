ifp-theme: 1
note: Blue and orange of middle brightness, for a dark or a light background. No red is set against green.
roles:
  text: default
  keyword: bold
  name: 32
  data: 166
  type: default
  rule: bold 32
  faint: 244
  error: bold underline 166
  good: bold 32
  border: 244
  title: default
  focus: bold 32
  key: bold 32
  selected: reverse
  linked: underline
  redex: bold underline 166
  new: bold reverse 32
