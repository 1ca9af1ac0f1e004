setup:
  - set_request_mock:
      url: /parts?q=bo
      delay_ms: 50
      body: |
        <tr><td>Bolt<td><button hx-delete="/parts/1">Remove</button></tr>
        <template><p id="count" hx-swap-oob="innerHTML">1 found</p></template>
  - set_request_mock: {url: /parts/1, method: DELETE}
  - set_default_confirm_response: true
scenarios:
  searches and removes:
    - user.type: [label=Search, bo]
    - advance_time: 300
    - flush
    - assert_text: ["#count", 1 found]
    - user.click: "#count"
    - user.click: text=Remove
    - flush
