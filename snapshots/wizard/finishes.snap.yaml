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
            "Set up your workspace"
        <body>
          <main>
            <h1>
              "Set up your workspace"
            <ol id="progress">
              <li aria-current="step">
                "Team"
              <li>
                "Plan"
              <li>
                "Review"
            <form id="wizard" novalidate>
              <fieldset id="team-step">
                <legend>
                  "Who is it for?"
                <label>
                  "Team name "
                  <input class="field" id="team" name="team" required> :value=""
                " "
                <label>
                  "Data region "
                  <select class="field" id="region" name="region">
                    <option> :selected
                      "Europe"
                    <option>
                      "Japan"
                    <option>
                      "United States"
                <p id="problem" role="alert">
              <fieldset hidden id="plan-step">
                <legend>
                  "Choose a plan"
                <label>
                  <input checked id="starter" name="plan" type="radio" value="Starter"> :checked
                  " Starter, for up to 5 people"
                " "
                <label>
                  <input id="business" name="plan" type="radio" value="Business">
                  " Business, without a limit"
              <fieldset hidden id="review-step">
                <legend>
                  "Is this right?"
                <output id="summary">
              <nav>
                <button class="quiet" disabled id="back" type="button">
                  "Back"
                " "
                <button id="next">
                  "Next"
            <p id="status" role="status">

  - step: type_text "#team" "Night Owls"
    dom: |
      input#team value: "" -> "Night Owls"
    trace: |
      [event] done input target=#team current=#team outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: set_select_value "#region" "Japan"
    dom: |
      select#region > option[1] selected: true -> false
      select#region > option[2] selected: false -> true
    trace: |
      [event] done input target=#region current=#region outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done change target=#region current=#region outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: click "#next"
    dom: |
      ol#progress > li[1] @aria-current: "step" -> none
      ol#progress > li[1] @class: none -> "done"
      ol#progress > li[2] @aria-current: none -> "step"
      fieldset#team-step @hidden: none -> ""
      fieldset#plan-step @hidden: "" -> none
      button#back @disabled: "" -> none
    trace: |
      [event] done click target=#next current=#next outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] submit target=#wizard current=#wizard phase=bubble default_prevented=false
      [event] done submit target=#wizard current=#wizard outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false

  - step: click "#business"
    dom: |
      input#starter checked: true -> false
      input#business checked: false -> true
    trace: |
      [event] done click target=#business current=#business outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done input target=#business current=#business outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done change target=#business current=#business outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: click "#next"
    dom: |
      ol#progress > li[2] @aria-current: "step" -> none
      ol#progress > li[2] @class: none -> "done"
      ol#progress > li[3] @aria-current: none -> "step"
      fieldset#plan-step @hidden: none -> ""
      fieldset#review-step @hidden: "" -> none
      output#summary text: "" -> "Night Owls, in Japan, on Business"
      button#next text: "Next" -> "Create workspace"
    trace: |
      [event] done click target=#next current=#next outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] submit target=#wizard current=#wizard phase=bubble default_prevented=false
      [event] done submit target=#wizard current=#wizard outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false

  - step: assert_text "#summary" "Night Owls, in Japan, on Business"

  - step: click "#next"
    dom: |
      form#wizard @hidden: none -> ""
      p#status text: "" -> "Creating your workspace…"
    trace: |
      [event] done click target=#next current=#next outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] submit target=#wizard current=#wizard phase=bubble default_prevented=false
      [timer] schedule timeout id=1 due_at=1200 delay_ms=1200
      [event] done submit target=#wizard current=#wizard outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false
    timers: |
      now_ms=0
      timeout id=1 due_at=1200

  - step: flush
    dom: |
      p#status text: "Creating your workspace…" -> "Night Owls is ready."
    trace: |
      [timer] run id=1 due_at=1200 interval_ms=none now_ms=1200
      [timer] flush from=0 to=1200 ran=1
    timers: |
      now_ms=1200

end: true
