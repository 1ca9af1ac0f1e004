format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <meta content="width=device-width, initial-scale=1" name="viewport">
          <title>
            "Find a book"
        <body>
          <main>
            <h1>
              "Find a book"
            <form id="search" role="search">
              <input aria-label="Title" autocomplete="off" class="field" id="query" name="q" placeholder="Title" type="search"> :value=""
              " "
              <label>
                <input checked id="in-stock" type="checkbox"> :checked
                " In stock only"
            <p id="status" role="status">
              "Type at least two letters."
            <ul id="results">
            <template id="hit">

  - step: type_text "#query" "se"
    dom: |
      input#query value: "" -> "se"
    trace: |
      [event] input target=#query current=#query phase=bubble default_prevented=false
      [timer] schedule timeout id=1 due_at=300 delay_ms=300
      [event] done input target=#query current=#query outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=1 due_at=300

  - step: advance_time 200
    trace: |
      [timer] advance delta_ms=200 from=0 to=200 ran_due=0
    timers: |
      now_ms=200
      timeout id=1 due_at=300

  - step: type_text "#query" "sea"
    dom: |
      input#query value: "se" -> "sea"
    trace: |
      [event] input target=#query current=#query phase=bubble default_prevented=false
      [timer] schedule timeout id=2 due_at=500 delay_ms=300
      [event] done input target=#query current=#query outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=200
      timeout id=2 due_at=500

  - step: advance_time 299
    trace: |
      [timer] advance delta_ms=299 from=200 to=499 ran_due=0
    timers: |
      now_ms=499
      timeout id=2 due_at=500

  - step: advance_time 1
    dom: |
      p#status text: "Type at least two letters." -> "2 found"
      ul#results inserted at 1:
        <li>
          <strong>
            "The Sea-Wolf"
          " "
          <span>
            "Jack London"
        <li>
          <strong>
            "The Mirror of the Sea"
          " "
          <span>
            "Joseph Conrad"
    trace: |
      [timer] run id=2 due_at=500 interval_ms=none now_ms=500
      [timer] advance delta_ms=1 from=499 to=500 ran_due=1
    timers: |
      now_ms=500
    effects: |
      request "GET" "https://app.local/api/books?q=sea" status=200

  - step: assert_text "#status" "2 found"

  - step: set_checked "#in-stock" false
    dom: |
      input#in-stock checked: true -> false
      p#status text: "2 found" -> "3 found"
      ul#results inserted at 2:
        <li>
          <strong>
            "Toilers of the Sea"
          " "
          <span>
            "Victor Hugo"
    trace: |
      [event] done input target=#in-stock current=#in-stock outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] change target=#in-stock current=#in-stock phase=bubble default_prevented=false
      [event] done change target=#in-stock current=#in-stock outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    effects: |
      request "GET" "https://app.local/api/books?q=sea" status=200

end: true
