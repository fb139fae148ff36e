"""A function in LLVM's assembly language, written line by line."""

from __future__ import annotations

from itertools import count


class Function:
    def __init__(self, result: str, params: str) -> None:
        self.result, self.params = result, params
        self.lines: list[str] = []
        self.globals: dict[str, None] = {}
        self._serial = count()
        self.start("entry")

    def line(self, text: str) -> None:
        self.lines.append(text)

    def let(self, text: str) -> str:
        """Gives the name of the instruction's result."""
        name = f"%t{next(self._serial)}"
        self.line(f"{name} = {text}")
        return name

    def label(self) -> str:
        return f"b{next(self._serial)}"

    def start(self, label: str) -> None:
        self.block = label
        self.line(f"{label}:")

    def go_to(self, label: str) -> None:
        self.line(f"br label %{label}")

    def unless(self, test: str, label: str) -> None:
        """Jumps if the test is false, which is taken to be rare."""
        onward = self.label()
        self.globals['!0 = !{!"branch_weights", i32 1000, i32 1}'] = None
        self.line(f"br i1 {test}, label %{onward}, label %{label}, !prof !0")
        self.start(onward)

    def pointer(self, base: str | int, offset: str | int = 0) -> str:
        """A number is an address in this process."""
        base = f"inttoptr (i64 {base} to ptr)" if isinstance(base, int) else base
        return self.let(f"getelementptr i8, ptr {base}, i64 {offset}")

    def load(self, width: int, base: str | int, offset: str | int = 0) -> str:
        return self.let(f"load i{width}, ptr {self.pointer(base, offset)}, align 1")

    def store(self, width: int, value: str, base: str | int, offset: str | int = 0) -> None:
        self.line(f"store i{width} {value}, ptr {self.pointer(base, offset)}, align 1")

    def resized(self, value: str, old: int, new: int, *, is_signed: bool = False) -> str:
        operation = "trunc" if new < old else "sext" if is_signed else "zext"
        return value if old == new else self.let(f"{operation} i{old} {value} to i{new}")

    def intrinsic(self, name: str, width: int, value: str, *flags: str) -> str:
        self.globals[f"declare i{width} @llvm.{name}.i{width}(i{width}{', i1' * len(flags)})"] = None
        others = "".join(f", i1 {flag}" for flag in flags)
        return self.let(f"call i{width} @llvm.{name}.i{width}(i{width} {value}{others})")

    def text(self) -> str:
        header = f"define {self.result} @function({self.params}) nounwind {{"
        return "\n".join([header, *self.lines, "}", *self.globals])
