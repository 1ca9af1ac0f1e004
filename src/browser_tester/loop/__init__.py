"""Time, order and chance: the fake clock, its queues, and the logs of what happened."""
