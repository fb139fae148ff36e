"""PTX tests, written on one line or drawn at random."""

import random
from itertools import zip_longest

import sailmem

ALIASES = "x = 0; y = 0; " + " ".join(
    f"{proxy[0]}{name} @ {proxy} aliases {name};"
    for name in "xy"
    for proxy in ("generic", "surface", "texture", "constant")
)
"""`gx` is another virtual address of `x`, and `sx`, `tx` and `cx` are its own, for each proxy."""


def text_of(*threads, asks="", ctas=None, gpus=None, initial=ALIASES):
    """A `;` parts the instructions of a thread. By default each has a CTA of its own, in one GPU."""
    places = zip(ctas or range(len(threads)), gpus or [0] * len(threads), strict=True)
    rows = [[f"P{index}@cta {cta},gpu {gpu}" for index, (cta, gpu) in enumerate(places)]]
    rows += zip_longest(*[thread.split(";") for thread in threads], fillvalue="")
    return f"PTX test\n{{ {initial} }}\n" + "".join(" | ".join(row) + " ;\n" for row in rows) + asks + "\n"


def ptx(*threads, **options):
    return sailmem.parse_test(text_of(*threads, **options))


def random_program(seed, *, views=True, aliases=False):
    """With an even seed, each thread makes two accesses, perhaps with fences between.

    With an odd one, the threads hand `x` on from one to the next, and often do it right.
    """
    draw = random.Random(seed)
    count, values, shown = draw.choice((2, 2, 3)), iter(range(1, 99)), ["x", "y"]
    usual_scope = draw.choice(("cta", "gpu", "gpu", "sys"))

    def scope():
        return usual_scope if draw.random() < 0.85 else draw.choice(("cta", "gpu", "sys"))

    def order(synchronising):
        return draw.choice(("weak", f"relaxed.{scope()}", *2 * [f"{synchronising}.{scope()}"]))

    def access(thread, register, name):
        proxy = draw.choice(("", "", "", "s", "s", "t", "c")) if views else ""
        proxy = "g" if aliases and not proxy and draw.random() < 0.3 else proxy
        prefix, kind = "su" * (proxy == "s"), draw.random()
        if kind < 0.45 and proxy not in ("t", "c"):
            return f"{prefix}st.{order('release')} {proxy}{name}, {next(values)}"
        shown.append(f"P{thread}:{register}")
        if kind < 0.55 and proxy not in ("t", "c"):
            strength = draw.choice(("relaxed", "acquire", "release", "acq_rel"))
            operation, operands = draw.choice((("exch", ""), ("add", ""), ("cas", "0, ")))
            opcode = f"{prefix}atom.{strength}.{scope()}.{operation}"
            return f"{opcode} {register}, {proxy}{name}, {operands}{next(values)}"
        mnemonic = {"t": "tld", "c": "cold"}.get(proxy, f"{prefix}ld")
        return f"{mnemonic}.{order('acquire')} {register}, {proxy}{name}"

    def fences():
        choices = [f"fence.sc.{scope()}", f"fence.acq_rel.{scope()}", "bar.cta.sync 0"]
        choices += [f"fence.proxy.{each}" for each in ("surface", "surface", "texture", "constant")] * views
        return draw.sample(choices + ["fence.proxy.alias"] * aliases, draw.randint(0, 1 + views))

    def racing(thread):
        first, second = draw.choice(("xx", *4 * ["xy" if thread % 2 else "yx"]))
        return [access(thread, "r0", first), *fences(), access(thread, "r1", second)]

    def handing_on(thread):
        shown.extend([f"P{thread}:r0"] * (thread > 0))
        taking = [f"ld.acquire.{scope()} r0, flag{thread}", *fences()] * (thread > 0)
        giving = [*fences(), f"st.release.{scope()} flag{thread + 1}, 1"] * (thread < count - 1)
        return [*taking, access(thread, "r1", "x"), *giving]

    threads = [";".join((handing_on if seed % 2 else racing)(thread)) for thread in range(count)]
    ctas = [draw.choice((0, 0, 1)) for _ in threads]
    gpus = [int(draw.random() < 0.1) for _ in threads]
    return sailmem.load_any(ptx(*threads, asks=f"locations [{'; '.join(shown)}]", ctas=ctas, gpus=gpus))
