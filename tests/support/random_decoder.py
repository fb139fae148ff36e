"""Seeded decoders, large enough to become decision trees."""

import random
import re

FRAME = """
function tried(n : int, holds : bool) -> bool = { print(dec_str(n)); holds }
function decode(word : bits(8)) -> int = match word { ARMS _ => -1 }
function main() -> unit = foreach (i from 0 to 255 by 5) print_int(":", decode(get_slice_int(8, i, 0)))
"""


def random_decoder(seed):
    """A program that decodes bytes by overlapping clauses whose guards print, and what it must print."""
    chance = random.Random(seed)
    clauses = [_clause(chance) for _ in range(chance.randint(10, 40))]
    arms = "".join(_arm(number, *clause) for number, clause in enumerate(clauses))
    return FRAME.replace("ARMS", arms), "".join(_trace(clauses, word) for word in range(0, 256, 5))


def _clause(chance):
    """Its bits as a regular expression, mostly fixed in the high half; and its guard's answer, if any."""
    bits = chance.choices("0011.", k=4) + chance.choices("01...", k=4)
    return "".join(bits), chance.choice([None, "true", "false", "false"])


def _arm(number, bits, guard):
    pattern = " @ ".join("_ : bits(1)" if bit == "." else f"0b{bit}" for bit in bits)
    return pattern + (f" if tried({number}, {guard})" if guard else "") + f" => {number},\n"


def _trace(clauses, word):
    printed = ""
    for number, (bits, guard) in enumerate(clauses):
        if re.fullmatch(bits, f"{word:08b}"):
            printed += str(number) if guard else ""
            if guard != "false":
                return f"{printed}:{number}\n"
    return f"{printed}:-1\n"
