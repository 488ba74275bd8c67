/* SPDX-License-Identifier: MIT */
#include "lattice/pattern.h"

#include "base/processor.h"
#include "lattice/rigid_section.h"

static void list_unknowns(const void *model, size_t index, mpx_unknown_list *list)
{
    const mpx_lattice *lattice = model;
    const size_t first_coupling = lattice->element_count + lattice->spring_count;
    if (index >= first_coupling) {
        const mpx_coupling *coupling = &lattice->couplings.items[index - first_coupling];
        mpx_list_unknowns(list, coupling->unknown, coupling->count);
        return;
    }
    if (index >= lattice->element_count) {
        mpx_list_unknowns(list, lattice->springs[index - lattice->element_count].unknown, 2);
        return;
    }
    const mpx_lattice_element *element = &lattice->elements[index];
    if (element->tied) {
        int unknowns[8];
        int column[8];
        const int count = mpx_tied_element_unknowns(lattice, element, unknowns, column);
        mpx_list_unknowns(list, unknowns, count);
    } else {
        mpx_list_unknowns(list, element->unknown, 6);
    }
}

static void list_cells(const void *model, int *cell_of)
{
    const mpx_lattice *lattice = model;
    for (size_t i = 0; i < lattice->member_count; i++) {
        const mpx_lattice_member *member = &lattice->members[i];
        for (size_t j = 0; j < member->divisions; j++) {
            cell_of[member->first_element + j] = (int)member->cell;
        }
    }
    int *next = cell_of + lattice->element_count;
    for (size_t i = 0; i < lattice->spring_count; i++) {
        *next++ = cell_of[lattice->springs[i].element];
    }
    for (size_t i = 0; i < lattice->couplings.count; i++) {
        *next++ = cell_of[lattice->couplings.items[i].element];
    }
}

mpx_pattern mpx_lattice_pattern(size_t cells)
{
    return (mpx_pattern){.list_unknowns = list_unknowns,
                         .substructure_count = cells,
                         .list_substructures = list_cells,
                         .lanes = mpx_widest_lanes()};
}
