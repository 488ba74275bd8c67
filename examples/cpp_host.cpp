// The library from C++: handles that free themselves, and failures as exceptions. It solves one
// span with the beam model and with the lattice model. SI units.
#include <micropolar/micropolar.h>

#include <cstdio>
#include <memory>
#include <stdexcept>

namespace
{

using Core = std::unique_ptr<mp_core, decltype(&mp_core_destroy)>;
using Mesh = std::unique_ptr<mp_mesh, decltype(&mp_mesh_destroy)>;
using Solve = std::unique_ptr<mp_solve, decltype(&mp_solve_destroy)>;

// Every fallible function takes an mp_error last, so one wrapper serves them all.
template <typename Function, typename... Arguments>
void call(Function function, Arguments... arguments)
{
    mp_error error;
    if (function(arguments..., &error) != MP_OK) {
        throw std::runtime_error(error.message);
    }
}

template <typename Struct> Struct sized()
{
    Struct value{};
    value.size = sizeof value;
    return value;
}

Core y_frame_core()
{
    auto cell = sized<mp_dimensions>();
    cell.shape = MP_SHAPE_Y_FRAME;
    cell.length = 0.53;
    cell.height = cell.opening_width = 0.44;
    cell.leg_height = 0.26;
    cell.flat_width = 0.08;
    cell.width = 0.05;
    cell.face_thickness = cell.core_thickness = 0.006;
    cell.face_modulus = cell.core_modulus = 210e9;
    mp_core *core = nullptr;
    call(mp_core_create, &cell, &core);
    return {core, mp_core_destroy};
}

Mesh clamped_span(mp_mesh_kind kind, const Core &core, size_t cells, double q)
{
    mp_mesh *created = nullptr;
    call(mp_mesh_create, kind, core.get(), cells, &created);
    Mesh mesh{created, mp_mesh_destroy};
    const double span = mp_mesh_length(mesh.get());
    call(mp_mesh_add_support, mesh.get(), 0.0, MP_CLAMPED);
    call(mp_mesh_add_support, mesh.get(), span, MP_CLAMPED);
    call(mp_mesh_add_distributed_load, mesh.get(), 0.0, span, q, q);
    return mesh;
}

Solve solved(const Mesh &mesh)
{
    mp_solve *created = nullptr;
    call(mp_solve_create, mesh.get(), &created);
    Solve solve{created, mp_solve_destroy};
    call(mp_solve_run, solve.get());
    call(mp_solve_recover, solve.get());
    return solve;
}

void report(const char *name, const Solve &solve)
{
    auto summary = sized<mp_summary>();
    auto recovery = sized<mp_recovery>();
    call(mp_solve_get_summary, solve.get(), &summary);
    call(mp_solve_get_recovery, solve.get(), &recovery);
    std::printf("%s: %.3f mm, %.1f MPa\n", name, -1000 * summary.max_deflection,
                recovery.max_stress / 1e6);
    for (size_t i = 0; i < mp_solve_count(solve.get(), MP_WARNINGS); i++) {
        auto warning = sized<mp_warning>();
        call(mp_solve_get_warning, solve.get(), i, &warning);
        std::printf("  warning: %s\n", warning.message);
    }
}

} // namespace

int main()
{
    try {
        const Core core = y_frame_core();
        report("beam", solved(clamped_span(MP_MESH_BEAM, core, 30, -100)));
        report("lattice", solved(clamped_span(MP_MESH_LATTICE, core, 30, -100)));
        return 0;
    } catch (const std::exception &failure) {
        std::fprintf(stderr, "%s\n", failure.what());
        return 1;
    }
}
