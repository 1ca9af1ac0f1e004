format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <title>
            "Tip calculator"
        <body>
          <div data-v-app id="app">
            <label>
              "Bill "
              <input type="number"> :value=""
            <label>
              <input type="radio" value="10">
              " 10%"
            <label>
              <input type="radio" value="15"> :checked
              " 15%"
            <label>
              <input type="radio" value="20">
              " 20%"
            <label>
              <input type="checkbox">
              " Round up"
            <p id="hint">
              "Enter the bill."

  - step: user.type "label=Bill" "42.5"
    dom: |
      div#app > label[1] > input focus: false -> true
      div#app > label[1] > input value: "" -> "42.5"
      div#app inserted at 6:
        <p class>
          "Total: "
          <output>
            "$48.87"
      p#hint @style: none -> "display: none;"
    trace: |
      [event] input target=input current=input phase=bubble default_prevented=false
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] input target=input current=input phase=bubble default_prevented=false
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] input target=input current=input phase=bubble default_prevented=false
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] input target=input current=input phase=bubble default_prevented=false
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: user.check "label=20%"
    dom: |
      div#app > label[1] > input focus: true -> false
      div#app > label[3] > input checked: true -> false
      div#app > label[4] > input checked: false -> true
      div#app > label[4] > input focus: false -> true
      div#app > p[1] @class: "" -> "large"
      div#app > p[1] > output text: "$48.87" -> "$51.00"
    trace: |
      [event] change target=input current=input phase=bubble default_prevented=false
      [event] change target=input current=input phase=bubble default_prevented=false
      [event] done change target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done click target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] change target=input current=input phase=bubble default_prevented=false
      [event] done change target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: assert_text "output" "$51.00"

  - step: user.check "label=15%"
    dom: |
      div#app > label[3] > input checked: false -> true
      div#app > label[3] > input focus: false -> true
      div#app > label[4] > input checked: true -> false
      div#app > label[4] > input focus: true -> false
      div#app > p.large @class: "large" -> ""
      div#app > p.large > output text: "$51.00" -> "$48.87"
    trace: |
      [event] done click target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] change target=input current=input phase=bubble default_prevented=false
      [event] done change target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: user.check "label=Round up"
    dom: |
      div#app > label[3] > input focus: true -> false
      div#app > label[5] > input checked: false -> true
      div#app > label[5] > input focus: false -> true
      div#app > p[1] > output text: "$48.87" -> "$49.00"
    trace: |
      [event] done click target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] change target=input current=input phase=bubble default_prevented=false
      [event] done change target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: assert_text "output" "$49.00"

  - step: user.clear "label=Bill"
    dom: |
      div#app > label[1] > input focus: false -> true
      div#app > label[1] > input value: "42.5" -> ""
      div#app > label[5] > input focus: true -> false
      div#app > p[1] removed: "Total: $49.00"
      p#hint @style: "display: none;" -> ""
    trace: |
      [event] input target=input current=input phase=bubble default_prevented=false
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: assert_visible "#hint"

end: true
