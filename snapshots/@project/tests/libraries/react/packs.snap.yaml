format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <title>
            "0 to pack"
        <body>
          <div id="root">
            <main>
              <form>
                <input id="draft" value> :value=""
                <select id="bag">
                  <option> :selected
                    "cabin"
                  <option>
                    "hold"
                <button disabled>
                  "Add"
              <ul>
              <p id="left">
                "0 to pack"
    trace: |
      [event] message target=messagePort current=messagePort phase=bubble default_prevented=false
      [event] done message target=messagePort current=messagePort outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: user.type "#draft" "hat\n"
    dom: |
      head > title text: "0 to pack" -> "1 to pack"
      input#draft focus: false -> true
      div#root > main > ul inserted at 1:
        <li style="opacity: 1; padding-left: 4px;">
          <label>
            <input type="checkbox">
            "HAT (cabin)"
      p#left text: "0 to pack" -> "1 to pack"
    trace: |
      [event] focusin target=#draft current=#root phase=capture default_prevented=false
      [event] focusin target=#draft current=#root phase=bubble default_prevented=false
      [event] done focusin target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] keydown target=#draft current=#root phase=capture default_prevented=false
      [event] keydown target=#draft current=#root phase=bubble default_prevented=false
      [event] done keydown target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] keypress target=#draft current=#root phase=capture default_prevented=false
      [event] keypress target=#draft current=#root phase=bubble default_prevented=false
      [event] done keypress target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] textInput target=#draft current=#root phase=capture default_prevented=false
      [event] textInput target=#draft current=#root phase=bubble default_prevented=false
      [event] done textInput target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] input target=#draft current=#root phase=capture default_prevented=false
      [event] input target=#draft current=#root phase=bubble default_prevented=false
      [event] done input target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] selectionchange target=#draft current=document phase=bubble default_prevented=false
      [event] done selectionchange target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] keyup target=#draft current=#root phase=capture default_prevented=false
      [event] keyup target=#draft current=#root phase=bubble default_prevented=false
      [event] done keyup target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] keydown target=#draft current=#root phase=capture default_prevented=false
      [event] keydown target=#draft current=#root phase=bubble default_prevented=false
      [event] done keydown target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] keypress target=#draft current=#root phase=capture default_prevented=false
      [event] keypress target=#draft current=#root phase=bubble default_prevented=false
      [event] done keypress target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] textInput target=#draft current=#root phase=capture default_prevented=false
      [event] textInput target=#draft current=#root phase=bubble default_prevented=false
      [event] done textInput target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] input target=#draft current=#root phase=capture default_prevented=false
      [event] input target=#draft current=#root phase=bubble default_prevented=false
      [event] done input target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] selectionchange target=#draft current=document phase=bubble default_prevented=false
      [event] done selectionchange target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] keyup target=#draft current=#root phase=capture default_prevented=false
      [event] keyup target=#draft current=#root phase=bubble default_prevented=false
      [event] done keyup target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] keydown target=#draft current=#root phase=capture default_prevented=false
      [event] keydown target=#draft current=#root phase=bubble default_prevented=false
      [event] done keydown target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] keypress target=#draft current=#root phase=capture default_prevented=false
      [event] keypress target=#draft current=#root phase=bubble default_prevented=false
      [event] done keypress target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] textInput target=#draft current=#root phase=capture default_prevented=false
      [event] textInput target=#draft current=#root phase=bubble default_prevented=false
      [event] done textInput target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] input target=#draft current=#root phase=capture default_prevented=false
      [event] input target=#draft current=#root phase=bubble default_prevented=false
      [event] done input target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] selectionchange target=#draft current=document phase=bubble default_prevented=false
      [event] done selectionchange target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] keyup target=#draft current=#root phase=capture default_prevented=false
      [event] keyup target=#draft current=#root phase=bubble default_prevented=false
      [event] done keyup target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] keydown target=#draft current=#root phase=capture default_prevented=false
      [event] keydown target=#draft current=#root phase=bubble default_prevented=false
      [event] done keydown target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] keypress target=#draft current=#root phase=capture default_prevented=false
      [event] keypress target=#draft current=#root phase=bubble default_prevented=false
      [event] done keypress target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] change target=#draft current=#root phase=capture default_prevented=false
      [event] change target=#draft current=#root phase=bubble default_prevented=false
      [event] done change target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] click target=button current=#root phase=capture default_prevented=false
      [event] click target=button current=#root phase=bubble default_prevented=false
      [event] click target=button current=#root phase=bubble default_prevented=false
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] submit target=form current=#root phase=capture default_prevented=false
      [event] submit target=form current=#root phase=bubble default_prevented=false
      [event] done submit target=form current=form outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false
      [event] message target=messagePort current=messagePort phase=bubble default_prevented=false
      [event] done message target=messagePort current=messagePort outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] keyup target=#draft current=#root phase=capture default_prevented=false
      [event] keyup target=#draft current=#root phase=bubble default_prevented=false
      [event] done keyup target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: user.select "#bag" "hold"
    dom: |
      input#draft focus: true -> false
      select#bag focus: false -> true
      select#bag > option[1] selected: true -> false
      select#bag > option[2] selected: false -> true
    trace: |
      [event] focusout target=#draft current=#root phase=capture default_prevented=false
      [event] focusout target=#draft current=#root phase=bubble default_prevented=false
      [event] done focusout target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] focusin target=#bag current=#root phase=capture default_prevented=false
      [event] focusin target=#bag current=#root phase=bubble default_prevented=false
      [event] done focusin target=#bag current=#bag outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] input target=#bag current=#root phase=capture default_prevented=false
      [event] input target=#bag current=#root phase=bubble default_prevented=false
      [event] done input target=#bag current=#bag outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] change target=#bag current=#root phase=capture default_prevented=false
      [event] change target=#bag current=#root phase=bubble default_prevented=false
      [event] done change target=#bag current=#bag outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: type_text "#draft" "boots"
    dom: |
      input#draft @value: "" -> "BOOTS"
      input#draft value: "" -> "BOOTS"
      div#root > main > form > button @disabled: "" -> none
    trace: |
      [event] input target=#draft current=#root phase=capture default_prevented=false
      [event] input target=#draft current=#root phase=bubble default_prevented=false
      [event] done input target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: user.click "role=button[name=\"Add\"]"
    dom: |
      head > title text: "1 to pack" -> "2 to pack"
      input#draft @value: "BOOTS" -> ""
      input#draft focus: false -> true
      input#draft value: "BOOTS" -> ""
      select#bag focus: true -> false
      div#root > main > form > button @disabled: none -> ""
      div#root > main > ul inserted at 2:
        <li style="opacity: 1; padding-left: 4px;">
          <label>
            <input type="checkbox">
            "BOOTS (hold)"
      p#left text: "1 to pack" -> "2 to pack"
    trace: |
      [event] pointerover target=button current=#root phase=capture default_prevented=false
      [event] pointerover target=button current=#root phase=bubble default_prevented=false
      [event] done pointerover target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] mouseover target=button current=#root phase=capture default_prevented=false
      [event] mouseover target=button current=#root phase=bubble default_prevented=false
      [event] done mouseover target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] pointermove target=button current=#root phase=capture default_prevented=false
      [event] pointermove target=button current=#root phase=bubble default_prevented=false
      [event] done pointermove target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] mousemove target=button current=#root phase=capture default_prevented=false
      [event] mousemove target=button current=#root phase=bubble default_prevented=false
      [event] done mousemove target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] pointerdown target=button current=#root phase=capture default_prevented=false
      [event] pointerdown target=button current=#root phase=bubble default_prevented=false
      [event] done pointerdown target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] mousedown target=button current=#root phase=capture default_prevented=false
      [event] mousedown target=button current=#root phase=bubble default_prevented=false
      [event] done mousedown target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] focusout target=#bag current=#root phase=capture default_prevented=false
      [event] focusout target=#bag current=#root phase=bubble default_prevented=false
      [event] done focusout target=#bag current=#bag outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] focusin target=button current=#root phase=capture default_prevented=false
      [event] focusin target=button current=#root phase=bubble default_prevented=false
      [event] done focusin target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] pointerup target=button current=#root phase=capture default_prevented=false
      [event] pointerup target=button current=#root phase=bubble default_prevented=false
      [event] done pointerup target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] mouseup target=button current=#root phase=capture default_prevented=false
      [event] mouseup target=button current=#root phase=bubble default_prevented=false
      [event] done mouseup target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] click target=button current=#root phase=capture default_prevented=false
      [event] click target=button current=#root phase=bubble default_prevented=false
      [event] click target=button current=#root phase=bubble default_prevented=false
      [event] done click target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] submit target=form current=#root phase=capture default_prevented=false
      [event] submit target=form current=#root phase=bubble default_prevented=false
      [event] focusout target=button current=#root phase=capture default_prevented=false
      [event] focusout target=button current=#root phase=bubble default_prevented=false
      [event] done focusout target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] focusin target=#draft current=#root phase=capture default_prevented=false
      [event] focusin target=#draft current=#root phase=bubble default_prevented=false
      [event] done focusin target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] done submit target=form current=form outcome=completed default_prevented=true propagation_stopped=false immediate_stopped=false
      [event] message target=messagePort current=messagePort phase=bubble default_prevented=false
      [event] done message target=messagePort current=messagePort outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: user.check "label=HAT"
    dom: |
      head > title text: "2 to pack" -> "1 to pack"
      input#draft focus: true -> false
      div#root > main > ul > li[1] @style: "opacity: 1; padding-left: 4px;" -> "opacity: 0.5; padding-left: 4px;"
      div#root > main > ul > li[1] > label > input checked: false -> true
      div#root > main > ul > li[1] > label > input focus: false -> true
      p#left text: "2 to pack" -> "1 to pack"
    trace: |
      [event] pointerout target=button current=#root phase=capture default_prevented=false
      [event] pointerout target=button current=#root phase=bubble default_prevented=false
      [event] done pointerout target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] pointerover target=input current=#root phase=capture default_prevented=false
      [event] pointerover target=input current=#root phase=bubble default_prevented=false
      [event] done pointerover target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] mouseout target=button current=#root phase=capture default_prevented=false
      [event] mouseout target=button current=#root phase=bubble default_prevented=false
      [event] done mouseout target=button current=button outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] mouseover target=input current=#root phase=capture default_prevented=false
      [event] mouseover target=input current=#root phase=bubble default_prevented=false
      [event] done mouseover target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] pointermove target=input current=#root phase=capture default_prevented=false
      [event] pointermove target=input current=#root phase=bubble default_prevented=false
      [event] done pointermove target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] mousemove target=input current=#root phase=capture default_prevented=false
      [event] mousemove target=input current=#root phase=bubble default_prevented=false
      [event] done mousemove target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] pointerdown target=input current=#root phase=capture default_prevented=false
      [event] pointerdown target=input current=#root phase=bubble default_prevented=false
      [event] done pointerdown target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] mousedown target=input current=#root phase=capture default_prevented=false
      [event] mousedown target=input current=#root phase=bubble default_prevented=false
      [event] done mousedown target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] focusout target=#draft current=#root phase=capture default_prevented=false
      [event] focusout target=#draft current=#root phase=bubble default_prevented=false
      [event] done focusout target=#draft current=#draft outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] focusin target=input current=#root phase=capture default_prevented=false
      [event] focusin target=input current=#root phase=bubble default_prevented=false
      [event] done focusin target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] pointerup target=input current=#root phase=capture default_prevented=false
      [event] pointerup target=input current=#root phase=bubble default_prevented=false
      [event] done pointerup target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] mouseup target=input current=#root phase=capture default_prevented=false
      [event] mouseup target=input current=#root phase=bubble default_prevented=false
      [event] done mouseup target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] click target=input current=#root phase=capture default_prevented=false
      [event] click target=input current=#root phase=bubble default_prevented=false
      [event] click target=input current=#root phase=bubble default_prevented=false
      [event] done click target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] input target=input current=#root phase=capture default_prevented=false
      [event] input target=input current=#root phase=bubble default_prevented=false
      [event] done input target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] change target=input current=#root phase=capture default_prevented=false
      [event] change target=input current=#root phase=bubble default_prevented=false
      [event] done change target=input current=input outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false
      [event] message target=messagePort current=messagePort phase=bubble default_prevented=false
      [event] done message target=messagePort current=messagePort outcome=completed default_prevented=false propagation_stopped=false immediate_stopped=false

  - step: assert_text "#left" "1 to pack"

end: true
