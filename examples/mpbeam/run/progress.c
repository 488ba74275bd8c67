/* SPDX-License-Identifier: MIT */
#include "run/progress.h"

#include "base/atomic_file.h"
#include "base/tuning.h"

#include <math.h>
#include <signal.h>
#include <stdatomic.h>
#include <time.h>
#include <unistd.h>

enum { BAR_WIDTH = 30, LINE_WIDTH = 70 };

static atomic_long interrupt_time; /* seconds, offset so that zero means never */

static void note_interrupt(int number)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    const long time = (long)now.tv_sec + 1;
    long first = 0;
    if (!atomic_compare_exchange_strong(&interrupt_time, &first, time) &&
        time - first >= SECONDS_BEFORE_SECOND_INTERRUPT) {
        abandon_unfinished_file();
        signal(number, SIG_DFL);
        raise(number);
    }
}

void catch_interrupts(void)
{
    struct sigaction action = {.sa_handler = note_interrupt, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    struct sigaction on_hangup;
    if (sigaction(SIGHUP, NULL, &on_hangup) == 0 && on_hangup.sa_handler != SIG_IGN) { /* nohup */
        sigaction(SIGHUP, &action, NULL);
    }
}

bool interrupted(void)
{
    return interrupt_time != 0;
}

double monotonic_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

struct progress_bar progress_begin(const char *label)
{
    if (!label || !isatty(STDERR_FILENO)) {
        return (struct progress_bar){0};
    }
    return (struct progress_bar){label, monotonic_seconds() + SECONDS_BEFORE_PROGRESS_BAR, false};
}

void progress_show(struct progress_bar *bar, double share)
{
    if (!bar->label || monotonic_seconds() < bar->next_drawing) {
        return;
    }
    bar->next_drawing = monotonic_seconds() + SECONDS_BETWEEN_DRAWINGS;
    const int filled = (int)(fmin(share, 1) * BAR_WIDTH);
    const int moving_mark = (int)fmod(bar->next_drawing / SECONDS_BETWEEN_DRAWINGS, BAR_WIDTH);
    char marks[BAR_WIDTH + 1] = "";
    for (int i = 0; i < BAR_WIDTH; i++) {
        marks[i] = (share < 0 ? i == moving_mark : i < filled) ? '#' : '.';
    }
    char percent[16] = "";
    if (share >= 0) {
        snprintf(percent, sizeof percent, "%3d %%", (int)(100 * fmin(share, 1)));
    }
    fprintf(stderr, "\r%s [%s] %-5s", bar->label, marks, percent);
    bar->drawn = true;
}

void progress_end(struct progress_bar *bar)
{
    if (bar->drawn) {
        fprintf(stderr, "\r%*s\r", LINE_WIDTH, "");
    }
    bar->drawn = false;
}

int progress_callback(const mp_progress *progress, void *user)
{
    progress_show(user, progress->event == MP_EVENT_SEARCH ? -1 : fmax(progress->load_factor, 0));
    return interrupted();
}
