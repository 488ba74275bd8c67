#include "support.h"

#include <string.h>

mp_error last_error;

void check_status(mp_status status, mp_status expected, const char *words, const char *file,
                  int line)
{
    if (status != expected) {
        print_error("expected %s, got %s: %s\n", mp_status_name(expected), mp_status_name(status),
                    status != MP_OK ? last_error.message : "");
        _fail(file, line);
    }
    if (status != MP_OK && (last_error.status != status || !strstr(last_error.message, words))) {
        print_error("expected \"%s\" in: %s\n", words, last_error.message);
        _fail(file, line);
    }
    if (status == MP_ERROR_ARGUMENT && last_error.input[0] == '\0') {
        print_error("no input is named for: %s\n", last_error.message);
        _fail(file, line);
    }
}

void check_within(double actual, double expected, double allowed, const char *file, int line)
{
    if (!(fabs(actual - expected) <= allowed)) {
        print_error("%.12g is not within %.3g of %.12g\n", actual, allowed, expected);
        _fail(file, line);
    }
}

double half_of_last_digit(double printed, int digits)
{
    return printed == 0 ? 0 : 0.5 * pow(10, floor(log10(fabs(printed))) + 1 - digits);
}

double percent_error(double actual, double truth)
{
    return 100 * (actual / truth - 1);
}
