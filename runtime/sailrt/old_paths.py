"""Where each module that has moved is now. Its old path still imports."""

MOVED = {
    "assembly": "isa.assembly",
    "blocks": "specialiser",
    "blocks.native": "specialiser.shortcut",
    "console": "spec.console",
    "drive": "spec.drive",
    "elf": "machine.guest.elf",
    "htif": "machine.guest.htif",
    "linux": "machine.guest.linux",
    "memory": "spec.memory",
    "near_misses": "isa.near_misses",
    "outcome": "spec.outcome",
    "registers": "spec.registers",
    "run_loop": "processor.run_loop",
    "schema": "manifest.schema",
    "session": "spec.session",
    "spelling": "spec.spelling",
    "step": "processor.step",
}
