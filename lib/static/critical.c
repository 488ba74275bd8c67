/* The load at which the structure first buckles.
 *
 * A member that is bent by its load buckles without ever being unstable: the path only turns
 * sharply. The critical load of such a knee is where the compliance grows fastest. */
#include "static/driver.h"

#include <math.h>

bool mpx_nears_critical_load(const mpx_driver *driver)
{
    const double reached = driver->state->load_factor;
    return driver->unstable_load > reached &&
           driver->unstable_load <= (1 + MPX_NEAR_CRITICAL) * reached;
}

void mpx_record_critical_load(mpx_state *state, double load_factor)
{
    if (isinf(state->critical_load_factor)) {
        state->critical_load_factor = load_factor;
    }
}

void mpx_watch_for_knee(mpx_driver *driver, double load_factor, const double *rate)
{
    mpx_state *state = driver->state;
    mpx_knee *knee = &driver->knee;
    const double before = knee->compliance;
    knee->compliance = mpx_motion_max(driver->model, rate);
    if (!(before > 0 && load_factor > state->load_factor && state->load_factor > 0)) {
        return;
    }
    const double sharpness = log(knee->compliance / before) / log(load_factor / state->load_factor);
    if (sharpness > fmax(MPX_BIFURCATION_SHARPNESS, knee->sharpness)) {
        knee->sharpness = sharpness;
        knee->load_factor = (state->load_factor + load_factor) / 2;
    } else if (knee->sharpness > 0 && sharpness < 0) {
        mpx_record_critical_load(state, knee->load_factor); /* only now is it behind us */
    }
}
