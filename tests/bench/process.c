/* SPDX-License-Identifier: MIT */
#define _GNU_SOURCE
#include "process.h"

#include <dlfcn.h>
#include <micropolar/micropolar.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

static _Noreturn void fail(const char *message)
{
    (void)fprintf(stderr, "%s\n", message);
    exit(1); /* NOLINT(concurrency-mt-unsafe): there is one thread */
}

double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

double reset_peak_memory(void)
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
    FILE *file = fopen("/proc/self/clear_refs", "w");
    if (file == NULL || fputs("5", file) < 0 || fclose(file) != 0) {
        fail("cannot reset the peak memory through /proc/self/clear_refs");
    }
    return peak_memory();
}

double peak_memory(void)
{
    static const char key[] = "VmHWM:";
    FILE *file = fopen("/proc/self/status", "r");
    char line[256];
    while (file != NULL && fgets(line, sizeof line, file) != NULL) {
        if (strncmp(line, key, strlen(key)) == 0) {
            (void)fclose(file);
            return 1024 * strtod(line + strlen(key), NULL);
        }
    }
    fail("cannot read the peak memory from /proc/self/status");
}

void print_library(void)
{
    Dl_info found;
    if (dladdr(mp_version(), &found) == 0) {
        fail("cannot tell which library is loaded");
    }
    (void)fputs("\"library\": \"", stdout);
    for (const char *letter = found.dli_fname; *letter != '\0'; letter++) {
        printf("%s%c", *letter == '"' || *letter == '\\' ? "\\" : "", *letter);
    }
    putchar('"');
}
