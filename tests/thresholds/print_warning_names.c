/* Prints the name of every warning code, one on each line, for test_register.py. */
#include <micropolar/micropolar.h>

#include <stdio.h>
#include <string.h>

#define FAR_PAST_THE_LAST_CODE 1000

int main(void)
{
    for (int code = 0; code < FAR_PAST_THE_LAST_CODE; code++) {
        const char *name = mp_warning_name((mp_warning_code)code);
        if (strcmp(name, "unknown") != 0) {
            puts(name);
        }
    }
    return 0;
}
