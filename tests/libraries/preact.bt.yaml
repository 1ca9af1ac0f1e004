scenarios:
  times a lap:
    - user.click: text=Start
    - advance_time: 2500
    - user.click: text=Lap
    - advance_time: 1000
    - user.click: text=Stop
    - flush
    - assert_text: [time, 3 s]
