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

  - step: type_text "#query" "storm"
    dom: |
      input#query value: "" -> "storm"
    trace: |
      [event] input target=#query current=#query phase=bubble default_prevented=false
      [timer] schedule timeout id=1 due_at=300 delay_ms=300
      [event] done input target=#query current=#query outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=1 due_at=300

  - step: flush
    dom: |
      p#status text: "Type at least two letters." -> "The search failed (status 503)."
    trace: |
      [timer] run id=1 due_at=300 interval_ms=none now_ms=300
      [timer] flush from=0 to=300 ran=1
    timers: |
      now_ms=300
    effects: |
      request "GET" "https://app.local/api/books?q=storm" status=503

  - step: assert_text "#status" "The search failed (status 503)."

end: true
