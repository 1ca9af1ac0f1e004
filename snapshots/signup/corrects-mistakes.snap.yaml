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

  - step: type_text "#email" "taro.example.com"
    dom: |
      input#email value: "" -> "taro.example.com"
    trace: |
      [event] input target=#email current=#signup phase=bubble default_prevented=false
      [event] done input target=#email current=#email outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: type_text "#password" "short"
    dom: |
      input#password value: "" -> "short"
    trace: |
      [event] input target=#password current=#signup phase=bubble default_prevented=false
      [event] done input target=#password current=#password outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: set_checked "#agree" true
    dom: |
      input#agree checked: false -> true
    trace: |
      [event] input target=#agree current=#signup phase=bubble default_prevented=false
      [event] done input target=#agree current=#agree outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done change target=#agree current=#agree outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: click "#submit"
    dom: |
      input#name @aria-invalid: none -> "false"
      input#email @aria-invalid: none -> "true"
      input#email focus: false -> true
      p#email-error text: "" -> "Enter an address such as taro@example.com."
      input#password @aria-invalid: none -> "true"
      p#password-error text: "" -> "Use at least 8 characters."
      input#agree @aria-invalid: none -> "false"
    trace: |
      [event] done click target=#submit current=#submit outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] submit target=#signup current=#signup phase=bubble default_prevented=false
      [event] done submit target=#signup current=#signup outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false

  - step: type_text "#email" "taro@example.com"
    dom: |
      input#email @aria-invalid: "true" -> "false"
      input#email value: "taro.example.com" -> "taro@example.com"
      p#email-error text: "Enter an address such as taro@example.com." -> ""
    trace: |
      [event] input target=#email current=#signup phase=bubble default_prevented=false
      [event] done input target=#email current=#email outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: type_text "#password" "long enough now"
    dom: |
      input#password @aria-invalid: "true" -> "false"
      input#password value: "short" -> "long enough now"
      p#password-error text: "Use at least 8 characters." -> ""
    trace: |
      [event] input target=#password current=#signup phase=bubble default_prevented=false
      [event] done input target=#password current=#password outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: click "#submit"
    dom: |
      form#signup @hidden: none -> ""
      input#email focus: true -> false
      p#result text: "" -> "Welcome, Taro! The newsletter is on its way."
    trace: |
      [event] done click target=#submit current=#submit outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] submit target=#signup current=#signup phase=bubble default_prevented=false
      [event] done submit target=#signup current=#signup outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false

end: true
