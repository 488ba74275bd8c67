/* SPDX-License-Identifier: MIT */
#include "base/atomic_file.h"

#include "base/memory.h"

#include <errno.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { PATH_SIZE = 4096, MOST_LINKS = 40 };

static _Atomic(const char *) unfinished_file;

static bool cannot_write(const char *path, int cause, struct problem *problem)
{
    return problem_set(problem, "cannot write %s: %s", path,
                       cause ? strerror(cause) : "a write failed");
}

static size_t folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (size_t)(slash - path) + 1 : 0;
}

/* `name` in the folder of `path`. Sets errno on failure. */
static bool sibling(const char *path, const char *name, char result[PATH_SIZE])
{
    if (snprintf(result, PATH_SIZE, "%.*s%s", (int)folder_length(path), path, name) >= PATH_SIZE) {
        errno = ENAMETOOLONG;
        return false;
    }
    return true;
}

/* Unlike realpath, this also follows a link to a file that does not exist yet. */
static bool follow_links(const char *path, char target[PATH_SIZE])
{
    if (!sibling("", path, target)) {
        return false;
    }
    for (int i = 0; i < MOST_LINKS; i++) {
        char link[PATH_SIZE] = "";
        char next[PATH_SIZE];
        if (readlink(target, link, sizeof link - 1) < 0) {
            return errno == EINVAL || errno == ENOENT;
        }
        if (!sibling(link[0] == '/' ? "" : target, link, next)) {
            return false;
        }
        memcpy(target, next, strlen(next) + 1);
    }
    errno = ELOOP;
    return false;
}

static bool same_inode(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool locate(const char *path, char target[PATH_SIZE], struct stat *folder_status)
{
    char folder[PATH_SIZE];
    return follow_links(path, target) && sibling(target, ".", folder) &&
           stat(folder, folder_status) == 0;
}

bool same_file(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    if (stat(a, &first) == 0 && stat(b, &second) == 0) {
        return S_ISREG(first.st_mode) && same_inode(&first, &second);
    }
    char path_a[PATH_SIZE];
    char path_b[PATH_SIZE];
    return locate(a, path_a, &first) && locate(b, path_b, &second) && same_inode(&first, &second) &&
           strcmp(path_a + folder_length(path_a), path_b + folder_length(path_b)) == 0;
}

bool is_open_on(const char *path, int descriptor)
{
    struct stat named;
    struct stat opened;
    return stat(path, &named) == 0 && fstat(descriptor, &opened) == 0 && S_ISREG(named.st_mode) &&
           same_inode(&named, &opened);
}

bool check_replaceable(const char *path, struct problem *problem)
{
    struct stat status;
    if (strcmp(path, "-") == 0) {
        return true;
    }
    if (stat(path, &status) == 0) {
        if (S_ISDIR(status.st_mode)) {
            return cannot_write(path, EISDIR, problem);
        }
        if (access(path, W_OK) != 0) {
            return cannot_write(path, errno, problem);
        }
        if (!S_ISREG(status.st_mode)) {
            return true;
        }
    }
    char target[PATH_SIZE];
    char folder[PATH_SIZE];
    return (follow_links(path, target) && sibling(target, ".", folder) &&
            access(folder, W_OK | X_OK) == 0) ||
           cannot_write(path, errno, problem);
}

void abandon_unfinished_file(void)
{
    const char *path = atomic_exchange(&unfinished_file, NULL);
    if (path) {
        unlink(path);
    }
}

bool flush_stream(FILE *stream, const char *name, struct problem *problem)
{
    if (fflush(stream) != 0) {
        return cannot_write(name, errno, problem);
    }
    return !ferror(stream) || cannot_write(name, 0, problem);
}

static bool close_stream(FILE *stream, bool written, const char *path, struct problem *problem)
{
    const bool closed = fclose(stream) == 0;
    return written && (closed || cannot_write(path, errno, problem));
}

static mode_t default_permissions(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static bool write_and_rename(const char *path, mode_t permissions, file_writer writer,
                             const void *subject, struct problem *problem)
{
    static char temporary[PATH_SIZE]; /* outlives this call, for exit handlers */
    char target[PATH_SIZE];
    if (!follow_links(path, target) || !sibling(target, ".mpbeam-XXXXXX", temporary)) {
        return cannot_write(path, errno, problem);
    }
    const int descriptor = mkstemp(temporary);
    if (descriptor < 0) {
        return cannot_write(path, errno, problem);
    }
    unfinished_file = temporary;
    (void)fchmod(descriptor, permissions); /* some file systems have none */
    FILE *out = fdopen(descriptor, "w");
    if (!out) {
        exit_out_of_memory();
    }
    const bool written = writer(out, subject, problem) && flush_stream(out, path, problem) &&
                         (fsync(descriptor) == 0 || cannot_write(path, errno, problem));
    if (close_stream(out, written, path, problem) &&
        (rename(temporary, target) == 0 || cannot_write(path, errno, problem))) {
        unfinished_file = NULL;
        return true;
    }
    abandon_unfinished_file();
    return false;
}

bool replace_file(const char *path, file_writer writer, const void *subject,
                  struct problem *problem)
{
    if (strcmp(path, "-") == 0) {
        return writer(stdout, subject, problem) && flush_stream(stdout, "standard output", problem);
    }
    struct stat status;
    if (stat(path, &status) != 0) {
        return write_and_rename(path, default_permissions(), writer, subject, problem);
    }
    if (S_ISREG(status.st_mode)) {
        return write_and_rename(path, status.st_mode & 0777, writer, subject, problem);
    }
    FILE *out = fopen(path, "w");
    if (!out) {
        return cannot_write(path, errno, problem);
    }
    const bool written = writer(out, subject, problem) && flush_stream(out, path, problem);
    return close_stream(out, written, path, problem);
}
