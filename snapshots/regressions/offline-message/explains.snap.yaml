format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <title>
            "Weather"
        <body>
          <button id="load">
            "Load"
          <p id="notice">

  - step: click "#load"
    dom: |
      p#notice text: "" -> "Failed to fetch"
    trace: |
      [event] click target=#load current=#load phase=bubble default_prevented=false
      [event] done click target=#load current=#load outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
    effects: |
      request "GET" "https://app.local/api/weather" failed="nothing answers GET https://app.local/api/weather. Answer it with set_fetch_mock(\"/api/weather\", body)"

  - step: assert_text "#notice" "Failed to fetch"

end: true
