#include "core/cell.h"

#include "base/array.h"
#include "core/member.h"

#include <math.h>
#include <stdlib.h>

mpx_outline_point mpx_outline_at(const mpx_cell *cell, double x, mpx_face face)
{
    const size_t member =
        cell->outline.member[mpx_find_interval(cell->outline.x, cell->outline.count, x)][face];
    const mp_point start = cell->nodes[cell->members[member].start];
    const mp_point end = cell->nodes[cell->members[member].end];
    const double along = fmin(fmax((x - start.x) / (end.x - start.x), 0), 1);
    return (mpx_outline_point){member, start.y + along * (end.y - start.y)};
}

double mpx_largest_expansion(const mpx_cell *cell)
{
    double largest = 0;
    for (size_t i = 0; i < cell->member_count; i++) {
        largest = fmax(largest, fabs(mpx_member_expansion(&cell->members[i])));
    }
    return largest;
}

void mpx_cell_free(mpx_cell *cell)
{
    free(cell->nodes);
    free(cell->members);
    free(cell->origin);
    free(cell->edge);
    free(cell->zones);
    free(cell->outline.x);
    free(cell->outline.member);
}
