#include "static/critical.h"

#include "base/tuning.h"
#include "model/norms.h"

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

double mpx_compliance(const mpx_model *model, const double *rate)
{
    return mpx_significant_size(model, mpx_scaled_max(model, rate), 1);
}

double mpx_sharpness_since(const mpx_compliance_history *history, double load_factor,
                           double compliance)
{
    const double load_before = history->last_load_factor;
    return history->compliance > 0 && load_factor > load_before && load_before > 0
               ? log(compliance / history->compliance) / log(load_factor / load_before)
               : (double)NAN;
}

void mpx_detect_imperfect_bifurcation(const mpx_driver *driver, mpx_compliance_history *history,
                                      double load_factor, const double *rate)
{
    mpx_state *state = driver->state;
    const double before = history->compliance;
    const double load_before = history->last_load_factor;
    const double compliance = mpx_compliance(driver->model, rate);
    const double sharpness = mpx_sharpness_since(history, load_factor, compliance);
    history->compliance = compliance;
    history->last_load_factor = load_factor;
    history->last_sharpness = sharpness;
    if (isnan(sharpness)) {
        return;
    }
    history->least_compliance =
        history->least_compliance > 0 ? fmin(history->least_compliance, before) : before;
    history->is_buckling |=
        sharpness > MPX_BIFURCATION_SHARPNESS ||
        history->compliance > MPX_BIFURCATION_SOFTENING * history->least_compliance;
    if (sharpness > history->sharpness) {
        history->sharpness = sharpness;
        history->load_factor = (load_before + load_factor) / 2;
    } else if (sharpness < 0 && history->is_buckling) {
        mpx_record_critical_load(state, history->load_factor);
    } else if (sharpness < 0) {
        history->sharpness = 0;
    }
}
