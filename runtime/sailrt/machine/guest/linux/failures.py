"""How a call fails. It raises an `OSError`, as the host's own calls do, and the guest gets Linux's number."""

from __future__ import annotations

import errno

_NUMBERS = {
    "EPERM": 1, "ENOENT": 2, "ESRCH": 3, "EIO": 5, "ENXIO": 6, "EBADF": 9, "EAGAIN": 11, "ENOMEM": 12,
    "EACCES": 13, "EBUSY": 16, "EEXIST": 17, "EXDEV": 18, "ENODEV": 19, "ENOTDIR": 20, "EISDIR": 21,
    "EINVAL": 22, "ENFILE": 23, "EMFILE": 24, "ENOTTY": 25, "ETXTBSY": 26, "EFBIG": 27, "ENOSPC": 28,
    "ESPIPE": 29, "EROFS": 30, "EMLINK": 31, "ERANGE": 34, "ENAMETOOLONG": 36, "ENOSYS": 38, "ENOTEMPTY": 39,
    "ELOOP": 40, "EOVERFLOW": 75, "ENOTSUP": 95, "EDQUOT": 122, "EFAULT": 14,
}  # fmt: skip
_BY_HOST_NUMBER = {getattr(errno, name): number for name, number in _NUMBERS.items() if hasattr(errno, name)}

ENOSYS = _NUMBERS["ENOSYS"]


class Refusal(OSError):
    """A call that Linux would have carried out. If the program then fails, its user is told the reason."""

    def __init__(self, reason: str, host_number: int = errno.ENOSYS) -> None:
        super().__init__(host_number, reason)


def failure(host_number: int) -> OSError:
    return OSError(host_number, None)


def number_of(fault: OSError) -> int:
    return _BY_HOST_NUMBER.get(fault.errno, _NUMBERS["EIO"])
