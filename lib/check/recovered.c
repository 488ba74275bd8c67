#include "check/recovered.h"

#include "lattice/create.h"

#include <stdlib.h>

void mpx_recovered_destroy(mpx_recovered *recovered)
{
    if (recovered != NULL) {
        mpx_state_free(&recovered->refined_state);
        mpx_lattice_destroy(recovered->refined);
        mpx_margin_free(&recovered->margin);
        mpx_coarse_lattice_free(&recovered->coarse);
        mpx_lattice_mesh_free(&recovered->lattice_mesh);
        free(recovered);
    }
}
