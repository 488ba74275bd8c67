/* Draws a cell from nodes and members, and prints its stiffnesses and its mass. SI units.
 *
 *     2-------3-------4      A Warren truss: steel faces, and aluminium
 *           /   \            diagonals that are hinged to them.
 *         /       \
 *       /           \
 *     0---------------1
 */
#include <micropolar/micropolar.h>

#include <stdio.h>

static mp_member face(size_t start, size_t end)
{
    return (mp_member){.size = sizeof(mp_member),
                       .start = start,
                       .end = end,
                       .width = 0.05,
                       .thickness = 0.002,
                       .modulus = 210e9,
                       .density = 7850};
}

static mp_member diagonal(size_t start, size_t end)
{
    mp_member member = face(start, end);
    member.modulus = 70e9;
    member.density = 2700;
    /* A spring of no stiffness is a hinge. */
    member.start_connection = member.end_connection = MP_CONNECTION_SPRING;
    return member;
}

static void print_core(const mp_core_info *info)
{
    printf("EA:   %.6g N\n", info->axial_stiffness);
    printf("EI:   %.6g N m^2\n", info->bending_stiffness);
    printf("GAs:  %.6g N\n", info->shear_stiffness);
    printf("mass: %.6g kg/m\nC:\n", info->mass_per_length);
    for (int row = 0; row < MP_STRAIN_COUNT; row++) {
        for (int column = 0; column < MP_STRAIN_COUNT; column++) {
            printf("%14.6g", info->stiffness[MP_STRAIN_COUNT * row + column]);
        }
        printf("\n");
    }
}

int main(void)
{
    const double length = 0.16;
    const double height = 0.06;
    const double x = length / 2;
    const double y = height / 2;
    const mp_point nodes[] = {{-x, -y}, {x, -y}, {-x, y}, {0, y}, {x, y}};
    /* The library splits the top face where the diagonals meet it. */
    const mp_member members[] = {face(0, 1), face(2, 4), diagonal(0, 3), diagonal(3, 1)};
    mp_core *core = NULL;
    mp_core_info info = {.size = sizeof info};
    mp_error error;

    const int failed = mp_core_create_custom(length, height, nodes, 5, members, 4, &core, &error) ||
                       mp_core_get_info(core, &info, &error);
    if (failed) {
        fprintf(stderr, "%s\n", error.message);
    } else {
        print_core(&info);
    }
    mp_core_destroy(core);
    return failed;
}
