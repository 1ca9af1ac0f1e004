"""Ways to get steps without writing them: exploring, watching a person, and a prompt."""
