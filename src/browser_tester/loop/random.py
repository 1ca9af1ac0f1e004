"""Seeded random numbers."""

_MASK = 0xFFFFFFFF


class Random:
    """Mulberry32: 32-bit arithmetic only, so a real browser can be given the same sequence in a few lines."""

    def __init__(self, seed: int) -> None:
        self.seed(seed)

    def seed(self, seed: int) -> None:
        self.state = (seed ^ (seed >> 32) * 0x9E3779B9) & _MASK

    def next_uint32(self) -> int:
        self.state = mixed = (self.state + 0x6D2B79F5) & _MASK
        mixed = (mixed ^ (mixed >> 15)) * (mixed | 1) & _MASK
        mixed ^= (mixed + (mixed ^ (mixed >> 7)) * (mixed | 61)) & _MASK
        return mixed ^ (mixed >> 14)

    def next_float(self) -> float:
        return self.next_uint32() / 2**32
