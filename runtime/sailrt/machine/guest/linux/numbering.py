"""The names of the system calls, by their numbers."""

from __future__ import annotations

from sailrt.manifest import Linux

# Each row names the calls from its number on. Those from 244 to 259 are each port's own.
_GENERIC = {
    0: "io_setup io_destroy io_submit io_cancel io_getevents setxattr lsetxattr fsetxattr getxattr",
    9: "lgetxattr fgetxattr listxattr llistxattr flistxattr removexattr lremovexattr fremovexattr getcwd",
    18: "lookup_dcookie eventfd2 epoll_create1 epoll_ctl epoll_pwait dup dup3 fcntl inotify_init1",
    27: "inotify_add_watch inotify_rm_watch ioctl ioprio_set ioprio_get flock mknodat mkdirat unlinkat",
    36: "symlinkat linkat renameat umount2 mount pivot_root nfsservctl statfs fstatfs truncate ftruncate",
    47: "fallocate faccessat chdir fchdir chroot fchmod fchmodat fchownat fchown openat close vhangup",
    59: "pipe2 quotactl getdents64 lseek read write readv writev pread64 pwrite64 preadv pwritev sendfile",
    72: "pselect6 ppoll signalfd4 vmsplice splice tee readlinkat newfstatat fstat sync fsync fdatasync",
    84: "sync_file_range timerfd_create timerfd_settime timerfd_gettime utimensat acct capget capset",
    92: "personality exit exit_group waitid set_tid_address unshare futex set_robust_list get_robust_list",
    101: "nanosleep getitimer setitimer kexec_load init_module delete_module timer_create timer_gettime",
    109: "timer_getoverrun timer_settime timer_delete clock_settime clock_gettime clock_getres",
    115: "clock_nanosleep syslog ptrace sched_setparam sched_setscheduler sched_getscheduler",
    121: "sched_getparam sched_setaffinity sched_getaffinity sched_yield sched_get_priority_max",
    126: "sched_get_priority_min sched_rr_get_interval restart_syscall kill tkill tgkill sigaltstack",
    133: "rt_sigsuspend rt_sigaction rt_sigprocmask rt_sigpending rt_sigtimedwait rt_sigqueueinfo",
    139: "rt_sigreturn setpriority getpriority reboot setregid setgid setreuid setuid setresuid getresuid",
    149: "setresgid getresgid setfsuid setfsgid times setpgid getpgid getsid setsid getgroups setgroups",
    160: "uname sethostname setdomainname getrlimit setrlimit getrusage umask prctl getcpu gettimeofday",
    170: "settimeofday adjtimex getpid getppid getuid geteuid getgid getegid gettid sysinfo mq_open",
    181: "mq_unlink mq_timedsend mq_timedreceive mq_notify mq_getsetattr msgget msgctl msgrcv msgsnd",
    190: "semget semctl semtimedop semop shmget shmctl shmat shmdt socket socketpair bind listen accept",
    203: "connect getsockname getpeername sendto recvfrom setsockopt getsockopt shutdown sendmsg recvmsg",
    213: "readahead brk munmap mremap add_key request_key keyctl clone execve mmap fadvise64 swapon",
    225: "swapoff mprotect msync mlock munlock mlockall munlockall mincore madvise remap_file_pages mbind",
    236: "get_mempolicy set_mempolicy migrate_pages move_pages rt_tgsigqueueinfo perf_event_open accept4",
    243: "recvmmsg",
    260: "wait4 prlimit64 fanotify_init fanotify_mark name_to_handle_at open_by_handle_at clock_adjtime",
    267: "syncfs setns sendmmsg process_vm_readv process_vm_writev kcmp finit_module sched_setattr",
    275: "sched_getattr renameat2 seccomp getrandom memfd_create bpf execveat userfaultfd membarrier",
    284: "mlock2 copy_file_range preadv2 pwritev2 pkey_mprotect pkey_alloc pkey_free statx io_pgetevents",
    293: "rseq kexec_file_load",
    424: "pidfd_send_signal io_uring_setup io_uring_enter io_uring_register open_tree move_mount fsopen",
    431: "fsconfig fsmount fspick pidfd_open clone3 close_range openat2 pidfd_getfd faccessat2",
    440: "process_madvise epoll_pwait2 mount_setattr quotactl_fd landlock_create_ruleset landlock_add_rule",
    446: "landlock_restrict_self memfd_secret process_mrelease futex_waitv set_mempolicy_home_node",
}


def call_names(abi: Linux) -> dict[int, str]:
    rows = [*(_GENERIC.items() if abi.generic else ()), *abi.numbering.items()]
    names = {number: name for first, row in rows for number, name in enumerate(row.split(), int(first))}
    return names | {number: name for name, number in vars(abi.calls).items()}
