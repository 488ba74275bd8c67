#include "static/settings.h"

#include "base/limits.h"

mpx_settings mpx_default_settings(void)
{
    return (mpx_settings){
        .steps = MPX_DEFAULT_STEPS, .tolerance = MPX_DEFAULT_TOLERANCE, .beta = MPX_DEFAULT_BETA};
}

mpx_backend mpx_symmetric_backend(const mpx_settings *settings)
{
    return settings->linear_solver == MP_LINEAR_SOLVER_AUTO ? MPX_FASTEST_SYMMETRIC : MPX_CHOLMOD;
}
