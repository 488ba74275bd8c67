/* SPDX-License-Identifier: MIT */
/* What a benchmark can learn about its own process: the time, its memory and its library. */
#ifndef TESTS_BENCH_PROCESS_H
#define TESTS_BENCH_PROCESS_H

/* In seconds. */
double now(void);

/* Gives freed memory back to the system and forgets earlier peaks, since either would hide what the
 * next call needs. Returns the bytes that stay resident. This and the next need Linux. */
double reset_peak_memory(void);

/* The most bytes that were resident since then. */
double peak_memory(void);

/* Prints the JSON member "library": the file from which libmicropolar was really loaded. */
void print_library(void);

#endif
