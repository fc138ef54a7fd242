/* measure OUTPUT COMMAND...: runs a command with its output in a file, and prints the processor
 * time in seconds and the peak memory in megabytes, its children's included. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __APPLE__
enum { MEMORY_UNIT = 1 };
#else
enum { MEMORY_UNIT = 1024 };
#endif

static double seconds(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

int main(int count, char **arguments) {
    if (count < 3) {
        (void)fputs("usage: measure OUTPUT COMMAND...\n", stderr);
        return 2;
    }
    const pid_t child = fork();
    if (child == 0) {
        const int output = open(arguments[1], O_WRONLY | O_CREAT | O_TRUNC, 0644);
        if (output >= 0 && dup2(output, STDOUT_FILENO) >= 0)
            execvp(arguments[2], arguments + 2);
        perror(arguments[2]);
        _exit(EXIT_FAILURE);
    }
    int status;
    struct rusage usage;
    if (child < 0 || waitpid(child, &status, 0) < 0 || status != 0 ||
        getrusage(RUSAGE_CHILDREN, &usage) != 0) {
        (void)fprintf(stderr, "measure: %s failed\n", arguments[2]);
        return EXIT_FAILURE;
    }
    printf("%.4f %.1f\n", seconds(usage.ru_utime) + seconds(usage.ru_stime),
           (double)usage.ru_maxrss * MEMORY_UNIT / 1e6);
    return EXIT_SUCCESS;
}
