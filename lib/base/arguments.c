#include "base/arguments.h"

#include "base/error.h"

#include <math.h>
#include <string.h>

/* Far above any struct of ours, so that a size never set is caught before it is used. */
#define LARGEST_STRUCT 4096

static const char *input_in(const char *name)
{
    return strchr(name, ' ') == NULL ? name : "";
}

mp_status mpx_check_finite(const char *name, double value, mp_error *error)
{
    if (!isfinite(value)) {
        return MPX_REFUSE(error, input_in(name), "%s is %g; give a finite number", name, value);
    }
    return MP_OK;
}

mp_status mpx_check_positive(const char *name, double value, mp_error *error)
{
    if (!isfinite(value) || value <= 0) {
        return MPX_REFUSE(error, input_in(name), "%s is %g; give a finite number above zero", name,
                          value);
    }
    return MP_OK;
}

mp_status mpx_check_not_negative(const char *name, double value, mp_error *error)
{
    if (!isfinite(value) || value < 0) {
        return MPX_REFUSE(error, input_in(name), "%s is %g; give a finite number, zero or above",
                          name, value);
    }
    return MP_OK;
}

mp_status mpx_check_count(const char *name, size_t value, size_t most, mp_error *error)
{
    if (value == 0) {
        return MPX_REFUSE(error, input_in(name), "%s is 0; give 1 to %zu", name, most);
    }
    if (value > most) {
        return MPX_FAIL_AT(error, MP_ERROR_TOO_LARGE, input_in(name), "%s is %zu; give 1 to %zu",
                           name, value, most);
    }
    return MP_OK;
}

mp_status mpx_check_enum(const char *name, int value, int first, int last, mp_error *error)
{
    if (value < first || value > last) {
        return MPX_REFUSE(
            error, input_in(name),
            "%s is %d, which this release does not know; use a constant from %d to %d", name, value,
            first, last);
    }
    return MP_OK;
}

mp_status mpx_check_index(const char *row, size_t index, size_t count, mp_error *error)
{
    if (index >= count) {
        return MPX_REFUSE(error, "index", "there is no %s %zu; there are %zu, counted from zero",
                          row, index, count);
    }
    return MP_OK;
}

mp_status mpx_check_array(const char *name, const void *array, size_t capacity, size_t needed,
                          mp_error *error)
{
    if (array == NULL && (needed > 0 || capacity > 0)) {
        return MPX_REFUSE(error, name, "the array is null; pass one of %zu", needed);
    }
    if (capacity < needed) {
        return MPX_REFUSE(error, "capacity", "capacity is %zu; pass an array of %zu", capacity,
                          needed);
    }
    return MP_OK;
}

static size_t size_of(const void *sized)
{
    size_t size = 0;
    memcpy(&size, sized, sizeof size);
    return size;
}

mp_status mpx_struct_check(const char *type, const char *name, const void *theirs,
                           size_t first_size, mp_error *error)
{
    if (theirs == NULL) {
        return MPX_REFUSE(error, name, "the %s is null; pass a valid pointer", type);
    }
    const size_t size = size_of(theirs);
    if (size < first_size || size > LARGEST_STRUCT) {
        return mpx_name_input(
            MPX_REFUSE(error, "size", "%s.size is %zu; set it to sizeof(%s)", type, size, type),
            error, "%s", name);
    }
    return MP_OK;
}

mp_status mpx_struct_read(const char *type, const char *name, const void *theirs, size_t first_size,
                          void *ours, size_t our_size, mp_error *error)
{
    MPX_TRY(mpx_struct_check(type, name, theirs, first_size, error));
    const size_t size = size_of(theirs);
    for (size_t i = our_size; i < size; i++) {
        if (((const unsigned char *)theirs)[i] != 0) {
            return MPX_FAIL_AT(error, MP_ERROR_UNAVAILABLE, name,
                               "the %s uses a member that release " MP_VERSION_STRING
                               " lacks; link a later libmicropolar",
                               type);
        }
    }
    memset(ours, 0, our_size);
    memcpy(ours, theirs, size < our_size ? size : our_size);
    memcpy(ours, &our_size, sizeof our_size);
    return MP_OK;
}

mp_status mpx_struct_write(const char *type, const char *name, void *theirs, size_t first_size,
                           const void *ours, size_t our_size, mp_error *error)
{
    MPX_TRY(mpx_struct_check(type, name, theirs, first_size, error));
    const size_t size = size_of(theirs);
    memset(theirs, 0, size);
    memcpy(theirs, ours, size < our_size ? size : our_size);
    memcpy(theirs, &size, sizeof size);
    return MP_OK;
}
