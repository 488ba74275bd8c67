#include "reference.h"

/* From a separate implementation of the same theory, whose code we do not have. The beam has four
 * elements a cell. */
const double beam_linear_mm[] = {60.56584, 55.81511, 161.0037, 122.4053, 28.78893};
const double beam_nonlinear_mm[] = {29.78116, 28.21567, 112.0944, 87.93406, 28.75825};
const double beam_column_kn[] = {11.918, 34.48, 22.63, 235.5};

/* From OpenSees, by tests/reference/lattices.py. The frequencies are for eight elements a member,
 * and the rest are for infinitely many. */
const double lattice_linear_mm[] = {60.52623, 55.29317, 162.5124, 123.0548, 29.21846};
const double lattice_linear_mpa[] = {762.8181, 350.2961, 1907.461, 382.6920, 212.0461};
const double lattice_nonlinear_mm[] = {29.23351, 27.86653, 111.3409, 85.57152};
const double lattice_nonlinear_mpa[] = {571.045, 283.407, 1480.18, 272.361};
const double lattice_buckling_factor[] = {3.5422, 2.3297, 0.57728, 4.4385, 0.45020};
const double lattice_hz[][4] = {{13.361, 26.844, 41.540, 56.359},
                                {11.187, 26.081, 40.703, 55.406},
                                {8.0513, 16.230, 25.353, 34.397},
                                {1.7321, 3.4659, 5.2499, 7.0428},
                                {11.103, 29.291, 53.034, 64.222}};
const double lattice_column_kn[] = {11.850, 28.623, 20.345, 28.209};
const double corrugated_path_mm[] = {11.870, 16.685, 23.518, 32.336, 59.271};

double web_column_load(mp_mesh_kind kind)
{
    return 1e3 * (kind == MP_MESH_BEAM ? beam_column_kn : lattice_column_kn)[WEB_COLUMN];
}
