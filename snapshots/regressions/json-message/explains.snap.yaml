format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <title>
            "JSON checker"
        <body>
          <textarea aria-label="JSON" id="source"> :value=""
          <p id="verdict">

  - step: 'type_text "#source" "{\"a\": 1,}"'
    dom: |
      textarea#source value: "" -> "{\"a\": 1,}"
      p#verdict text: "" -> "Expected double-quoted property name in JSON at position 8 (line 1 column 9)"
    trace: |
      [event] input target=#source current=#source phase=bubble default_prevented=false
      [event] done input target=#source current=#source outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: type_text "#source" "Hello"
    dom: |
      textarea#source value: "{\"a\": 1,}" -> "Hello"
      p#verdict text: "Expected double-quoted property name in JSON at position 8 (line 1 column 9)" -> "Unexpected token 'H', \"Hello\" is not valid JSON"
    trace: |
      [event] input target=#source current=#source phase=bubble default_prevented=false
      [event] done input target=#source current=#source outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

end: true
