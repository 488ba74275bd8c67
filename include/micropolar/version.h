/* SPDX-License-Identifier: MIT */
/* The release, the optional parts of this build, and symbol visibility. */
#ifndef MICROPOLAR_VERSION_H
#define MICROPOLAR_VERSION_H

#define MP_VERSION_MAJOR 1
#define MP_VERSION_MINOR 0
#define MP_VERSION_PATCH 0
#define MP_VERSION_STRING "1.0.0"

#if defined(__GNUC__)
#define MP_API __attribute__((visibility("default")))
#else
#define MP_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef enum mp_feature {
    MP_FEATURE_UMFPACK = 1 /* needed by MP_METHOD_PICARD and MP_LINEAR_SOLVER_UMFPACK */
} mp_feature;

/* "major.minor.patch" of the library in use, which may be later than these headers. Static
 * storage; any thread. */
MP_API const char *mp_version(void);

/* 1 if the library in use was built with the feature, else 0. Any thread. */
MP_API int mp_has_feature(mp_feature feature);

#ifdef __cplusplus
}
#endif
#endif
