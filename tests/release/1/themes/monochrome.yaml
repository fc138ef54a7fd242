ifp-theme: 1
note: No colours. It is chosen when NO_COLOR is set.
roles:
  text: default
  keyword: default
  name: default
  data: default
  type: default
  rule: bold
  faint: dim
  error: bold
  good: default
  border: dim
  title: default
  focus: bold
  key: bold
  selected: reverse
  linked: underline
  redex: bold underline
  new: bold reverse
