ifp-theme: 1
note: For a projector. It keeps the terminal's own two colours, and dims nothing.
roles:
  text: default
  keyword: bold
  name: bold
  data: bold
  type: default
  rule: bold
  faint: italic
  error: bold reverse
  good: bold
  border: default
  title: bold
  focus: bold reverse
  key: bold reverse
  selected: bold reverse
  linked: bold underline
  redex: bold reverse
  new: bold reverse
