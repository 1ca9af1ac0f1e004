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

  - step: click "#submit"
    dom: |
      input#name @aria-invalid: none -> "true"
      input#name focus: false -> true
      p#name-error text: "" -> "This field is required."
      input#email @aria-invalid: none -> "true"
      p#email-error text: "" -> "This field is required."
      input#password @aria-invalid: none -> "true"
      p#password-error text: "" -> "This field is required."
      input#agree @aria-invalid: none -> "true"
      p#agree-error text: "" -> "Please accept the terms."
    trace: |
      [event] done click target=#submit current=#submit outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] submit target=#signup current=#signup phase=bubble default_prevented=false
      [event] done submit target=#signup current=#signup outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false

  - step: assert_text "#agree-error" "Please accept the terms."

end: true
