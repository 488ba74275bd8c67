#include "linalg/backend.h"

#include "base/error.h"
#include "linalg/cholmod.h"
#include "linalg/substructures.h"
#include "linalg/tridiagonal.h"
#include "linalg/umfpack.h"

static mp_status create_backend(const mpx_pattern *pattern, mpx_backend backend,
                                mpx_matrix **matrix, mp_error *error)
{
    if (backend == MPX_UMFPACK) {
#if MPX_HAVE_UMFPACK
        return mpx_umfpack_create(pattern, matrix, error);
#else
        return MPX_FAIL(error, MP_ERROR_UNAVAILABLE,
                        "this build has no UMFPACK; rebuild with -Dumfpack=enabled");
#endif
    }
    if (backend == MPX_FASTEST_SYMMETRIC && mpx_is_block_tridiagonal(pattern)) {
        return mpx_tridiagonal_create(pattern, matrix, error);
    }
    if (backend == MPX_FASTEST_SYMMETRIC && pattern->substructure_count > 0) {
        MPX_TRY(mpx_substructures_create(pattern, matrix, error));
    }
    return *matrix != NULL ? MP_OK : mpx_cholmod_create(pattern, matrix, error);
}

mp_status mpx_matrix_create(const mpx_pattern *pattern, mpx_backend backend, mpx_matrix **matrix,
                            mp_error *error)
{
    mpx_matrix *created = NULL;
    const mp_status status = create_backend(pattern, backend, &created, error);
    if (status != MP_OK) {
        mpx_matrix_destroy(created);
        return status;
    }
    created->poll = pattern->poll;
    *matrix = created;
    return MP_OK;
}
