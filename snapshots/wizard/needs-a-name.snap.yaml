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

  - step: click "#next"
    dom: |
      input#team focus: false -> true
      p#problem text: "" -> "Give your team a name."
    trace: |
      [event] done click target=#next current=#next outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] submit target=#wizard current=#wizard phase=bubble default_prevented=false
      [event] done submit target=#wizard current=#wizard outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false

  - step: assert_text "#problem" "Give your team a name."

end: true
