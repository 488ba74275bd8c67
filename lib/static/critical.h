/* The critical load: the first at which the structure buckles or snaps. */
#ifndef MPX_STATIC_CRITICAL_H
#define MPX_STATIC_CRITICAL_H

#include "static/driver.h"

/* Only the first one counts. */
void mpx_record_critical_load(mpx_state *state, double load_factor);

/* Whether a tangent has been indefinite at a load just above that of the committed state. So near a
 * critical load, rounding in the soft mode can keep Newton's method from converging. */
bool mpx_nears_critical_load(const mpx_driver *driver);

/* The largest entry of `rate`, which is dU / d(load factor). */
double mpx_compliance(const mpx_model *model, const double *rate);

/* A member that its load bends buckles without becoming unstable: at such an imperfect bifurcation
 * the path only turns sharply. This follows the compliance along a path to find one. Start it
 * zeroed. */
typedef struct mpx_compliance_history {
    double compliance;       /* at the last state */
    double last_load_factor; /* of that state */
    double last_sharpness;   /* on the way to it */
    double least_compliance; /* so far */
    double sharpness;   /* the largest d log(compliance) / d log(load) since the compliance fell */
    double load_factor; /* where that was */
    bool is_buckling;   /* the compliance has grown very fast, or very far */
} mpx_compliance_history;

/* d log(compliance) / d log(load) from the last state to another; NaN if there is none to go by. */
double mpx_sharpness_since(const mpx_compliance_history *history, double load_factor,
                           double compliance);

/* Call it before committing a state with this load factor and rate. Once the compliance falls
 * again, it records the load at which it grew fastest as the critical load. */
void mpx_detect_imperfect_bifurcation(const mpx_driver *driver, mpx_compliance_history *history,
                                      double load_factor, const double *rate);

#endif
