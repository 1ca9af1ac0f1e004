import time


def seconds(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def print_row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def ms(value):
    return f"{value * 1000:.{1 if value < 0.1 else 0}f} ms"
