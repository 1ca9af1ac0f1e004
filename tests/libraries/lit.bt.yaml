scenarios:
  rates:
    - user.click: label=2 stars
    - user.type: [star-rating textarea, " Slow"]
    - user.click: label=3 stars
    - assert_hidden: textarea
    - assert_text: ["#thanks", Thanks for 3]
