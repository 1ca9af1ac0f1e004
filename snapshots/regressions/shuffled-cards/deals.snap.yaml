format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <title>
            "Shuffled cards"
        <body>
          <button id="deal">
            "Deal"
          <p id="hand">

  - step: click "#deal"
    dom: |
      p#hand @data-game: none -> "hlzsigq35ae"
      p#hand text: "" -> "PFNTEHQLIDCOSBAGKJMR"
    trace: |
      [event] click target=#deal current=#deal phase=bubble default_prevented=false
      [event] done click target=#deal current=#deal outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: click "#deal"
    dom: |
      p#hand @data-game: "hlzsigq35ae" -> "un9mmp4o0s"
      p#hand text: "PFNTEHQLIDCOSBAGKJMR" -> "JNEHFDCBGQOMPTLIRSAK"
    trace: |
      [event] click target=#deal current=#deal phase=bubble default_prevented=false
      [event] done click target=#deal current=#deal outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

end: true
