"""Print the source of the device tree that a compiled sail-riscv gives for its own configuration.

Further arguments are added to the kernel's. Two changes let the guest's time pass about as fast as the user's
when it is idle: it does not wait for interrupts, which is slow, and it is told of a slower clock.
"""

import re
import sys

from sailrt import Machine, load_isa

package, *arguments = sys.argv[1:]
source = Machine(load_isa(package)).call("generate_dts")
source = source.replace('bootargs = "', f'bootargs = "{" ".join(["nohlt", *arguments])} ')
print(re.sub(r"timebase-frequency = <\d+>", "timebase-frequency = <10000000>", source))
