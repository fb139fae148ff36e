/* The first process. It prints, and powers off; with `echo` on the kernel's command line, after a line of input. */

#include <stdio.h>
#include <string.h>
#include <sys/reboot.h>
#include <sys/utsname.h>
#include <termios.h>
#include <unistd.h>

int main(int argc, char **argv) {
    struct utsname system;
    char line[200];

    uname(&system);
    printf("Hello from %s %s on %s\n", system.sysname, system.release, system.machine);
    if (argc > 1 && strcmp(argv[1], "echo") == 0 && fgets(line, sizeof line, stdin))
        printf("You typed: %s", line);
    fflush(stdout);
    tcdrain(STDOUT_FILENO);
    return reboot(RB_POWER_OFF);
}
