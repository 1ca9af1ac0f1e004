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
            "Create your account"
        <body>
          <main>
            <h1>
              "Create your account"
            <form id="signup" novalidate>
              <label for="name">
                "Name"
              " "
              <input autocomplete="name" class="field" id="name" name="name" required> :value=""
              <p class="error" id="name-error">
              <label for="email">
                "Email"
              " "
              <input autocomplete="email" class="field" id="email" name="email" required type="email"> :value=""
              <p class="error" id="email-error">
              <label for="password">
                "Password"
              " "
              <input class="field" id="password" name="password" pattern=".{8,}" required type="password"> :value=""
              <p class="error" id="password-error">
              <label>
                <input checked id="news" name="news" type="checkbox"> :checked
                " Send me the monthly newsletter"
              " "
              <label>
                <input id="agree" name="agree" required type="checkbox">
                " I accept the terms of use"
              <p class="error" id="agree-error">
              <button id="submit">
                "Create account"
            <p id="result" role="status">

  - step: type_text "#name" "Taro"
    dom: |
      input#name value: "" -> "Taro"
    trace: |
      [event] input target=#name current=#signup phase=bubble default_prevented=false
      [event] done input target=#name current=#name outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: type_text "#email" "taro@example.com"
    dom: |
      input#email value: "" -> "taro@example.com"
    trace: |
      [event] input target=#email current=#signup phase=bubble default_prevented=false
      [event] done input target=#email current=#email outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: type_text "#password" "correct horse"
    dom: |
      input#password value: "" -> "correct horse"
    trace: |
      [event] input target=#password current=#signup phase=bubble default_prevented=false
      [event] done input target=#password current=#password outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: set_checked "#news" false
    dom: |
      input#news checked: true -> false
    trace: |
      [event] input target=#news current=#signup phase=bubble default_prevented=false
      [event] done input target=#news current=#news outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done change target=#news current=#news outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: set_checked "#agree" true
    dom: |
      input#agree checked: false -> true
    trace: |
      [event] input target=#agree current=#signup phase=bubble default_prevented=false
      [event] done input target=#agree current=#agree outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done change target=#agree current=#agree outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: click "#submit"
    dom: |
      form#signup @hidden: none -> ""
      input#name @aria-invalid: none -> "false"
      input#email @aria-invalid: none -> "false"
      input#password @aria-invalid: none -> "false"
      input#agree @aria-invalid: none -> "false"
      p#result text: "" -> "Welcome, Taro!"
    trace: |
      [event] done click target=#submit current=#submit outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] submit target=#signup current=#signup phase=bubble default_prevented=false
      [event] done submit target=#signup current=#signup outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false

  - step: assert_text "#result" "Welcome, Taro!"

end: true
