/* SPDX-License-Identifier: MIT */
/* UTF-8 text: showing it safely, and matching words as people type them. */
#ifndef MPBEAM_TEXT_H
#define MPBEAM_TEXT_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define REPLACEMENT_CHARACTER 0xFFFDU

/* Returns the character at *text and steps over it. A bad byte gives REPLACEMENT_CHARACTER. */
uint32_t next_character(const char **text);

/* True for a control character, a line separator or a direction override. */
bool is_terminal_control(uint32_t c);

/* Writes valid UTF-8 on one line: control characters and direction overrides become spaces. */
void put_printable(FILE *out, const char *text);

/* The same, as a string that the caller frees. */
char *printable_copy(const char *text);

/* Steps over `prefix` if *text starts with it. */
bool skip_prefix(const char **text, const char *prefix);

/* Appends as much as fits to the string in a buffer of `size` bytes. */
void append_text(char *buffer, size_t size, const char *text);

/* A word without its capitals, quotation marks, spaces, hyphens and underscores. It is only for
 * comparing with known words, which are short and ASCII: a long word is cut, and any other
 * character becomes one arbitrary byte. */
struct folded {
    char letters[40];
};

struct folded fold_word(const char *word);

/* True if the two are the same once folded. */
bool same_word(const char *a, const char *b);

#endif
