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

  - step: type_text "#query" "zzz"
    dom: |
      input#query value: "" -> "zzz"
    trace: |
      [event] input target=#query current=#query phase=bubble default_prevented=false
      [timer] schedule timeout id=1 due_at=300 delay_ms=300
      [event] done input target=#query current=#query outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=1 due_at=300

  - step: submit "#search"
    dom: |
      p#status text: "Type at least two letters." -> "Nothing matches “zzz”."
    trace: |
      [event] submit target=#search current=#search phase=bubble default_prevented=false
      [event] done submit target=#search current=#search outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
    effects: |
      request "GET" "https://app.local/api/books?q=zzz" status=200

end: true
