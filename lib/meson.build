# SuiteSparse 7.2 and later have pkg-config files. Earlier releases are found by hand.
# Each comes before those that it calls, as a static link needs.
suitesparse_deps = []
suitesparse_modules = []
suitesparse_libraries = []
have_umfpack = false
foreach part : [['UMFPACK', get_option('umfpack')], ['CHOLMOD', true], ['AMD', true]]
  name = part[0]
  if name == 'UMFPACK' and get_option('umfpack').disabled()
    continue
  endif
  found = dependency(name, method: 'pkg-config', include_type: 'system', required: false)
  if not found.found()
    found = cc.find_library(name.to_lower(), required: part[1])
  endif
  if found.found()
    suitesparse_deps += found
    if found.type_name() == 'pkgconfig'
      suitesparse_modules += name
    else
      suitesparse_libraries += name.to_lower()
    endif
    have_umfpack = have_umfpack or name == 'UMFPACK'
  endif
endforeach
suitesparse_subfolder = not cc.has_header('cholmod.h', dependencies: suitesparse_deps)
if suitesparse_subfolder
  cc.has_header('suitesparse/cholmod.h', dependencies: suitesparse_deps, required: true)
endif

library_args = [
  '-DMPX_HAVE_UMFPACK=@0@'.format(have_umfpack.to_int()),
  '-DMPX_SUITESPARSE_SUBFOLDER=@0@'.format(suitesparse_subfolder.to_int()),
]
# Lets sqrt be one instruction. Unlike -ffast-math it changes no result.
library_args += cc.get_supported_arguments('-fno-math-errno')
# GCC 12 may give a loop's addresses a base of zero, take that for a null pointer, and then drop
# the calls to its function. At -O2 that falsified the kernels' solutions.
if cc.get_id() == 'gcc'
  library_args += '-fno-delete-null-pointer-checks'
endif
if is_windows
  # MinGW's own printf, since that of msvcrt.dll lacks %zu.
  library_args += '-D__USE_MINGW_ANSI_STDIO=1'
endif

# The widths for which the kernels are compiled, with the flags of each; see base/lanes.h.
kernel_flags = {'1': []}
if cc.compiles('typedef double v __attribute__((vector_size(16))); double f(v x) { return (2 * x)[1]; }',
               name: 'vector extensions')
  kernel_flags += {'2': []}
  # On Windows, GCC does not align the stack for the wider registers.
  if (host_machine.cpu_family() == 'x86_64' and not is_windows and cc.has_argument('-mavx512f')
      and cc.links('int main(void) { return __builtin_cpu_supports("avx512f"); }',
                   name: '__builtin_cpu_supports'))
    kernel_flags += {'4': ['-mavx2'], '8': ['-mavx512f']}
  endif
endif
library_args += '-DMPX_WIDEST_LANES=' + kernel_flags.keys()[-1]

library_sources = files(
  'api/axis_results.c',
  'api/capacity.c',
  'api/cell_stress.c',
  'api/create.c',
  'api/host_element.c',
  'api/kinds.c',
  'api/member_results.c',
  'api/modes.c',
  'api/results.c',
  'api/run.c',
  'api/settings.c',
  'api/solve.c',
  'base/arguments.c',
  'base/array.c',
  'base/error.c',
  'base/processor.c',
  'base/version.c',
  'beam/assemble.c',
  'beam/beam.c',
  'beam/create.c',
  'beam/loads.c',
  'beam/nodes.c',
  'beam/results.c',
  'beam/supports.c',
  'check/advice.c',
  'check/arch.c',
  'check/beam_checks.c',
  'check/bearing_screen.c',
  'check/bearing_stress.c',
  'check/capacity.c',
  'check/coarse_lattice.c',
  'check/drawing_faults.c',
  'check/differences.c',
  'check/divisions.c',
  'check/estimate.c',
  'check/first_buckling.c',
  'check/lanczos.c',
  'check/lattice_checks.c',
  'check/lattice_gauge.c',
  'check/lattice_mesh.c',
  'check/margin.c',
  'check/reactions.c',
  'check/recover.c',
  'check/recovered.c',
  'check/softening.c',
  'check/solve_lattice.c',
  'check/span.c',
  'check/warnings.c',
  'check/zone_effect.c',
  'check/zone_forces.c',
  'check/zone_sag.c',
  'core/arcs.c',
  'core/build.c',
  'core/cell.c',
  'core/cell_matrix.c',
  'core/condense.c',
  'core/core.c',
  'core/curve.c',
  'core/dimensions.c',
  'core/doubled.c',
  'core/edges.c',
  'core/expansion.c',
  'core/homogenize.c',
  'core/layout.c',
  'core/loaded_cell.c',
  'core/member.c',
  'core/merge.c',
  'core/near_miss.c',
  'core/overlap.c',
  'core/shapes.c',
  'core/shared.c',
  'core/sheets.c',
  'core/sliver.c',
  'core/stiffness.c',
  'core/unit_states.c',
  'core/walls.c',
  'core/zone_change.c',
  'core/zones.c',
  'eigen/inverse_iteration.c',
  'eigen/modes.c',
  'eigen/pencil.c',
  'eigen/slicing.c',
  'element/beam.c',
  'element/corotational.c',
  'element/frame.c',
  'lattice/assemble.c',
  'lattice/bearings.c',
  'lattice/bulkhead.c',
  'lattice/create.c',
  'lattice/deflection.c',
  'lattice/displacements.c',
  'lattice/divide.c',
  'lattice/element_loads.c',
  'lattice/faces.c',
  'lattice/heat.c',
  'lattice/lattice.c',
  'lattice/loads.c',
  'lattice/masses.c',
  'lattice/mechanism.c',
  'lattice/member_forces.c',
  'lattice/pattern.c',
  'lattice/results.c',
  'lattice/rigid_section.c',
  'lattice/section_forces.c',
  'lattice/split.c',
  'lattice/tile.c',
  'linalg/backend.c',
  'linalg/batch_layout.c',
  'linalg/cholmod.c',
  'linalg/columns.c',
  'linalg/dense.c',
  'linalg/elimination.c',
  'linalg/matrix.c',
  'linalg/ordering.c',
  'linalg/partition.c',
  'linalg/substructures.c',
  'linalg/tridiagonal.c',
  'linalg/vector.c',
  'mesh/axis.c',
  'mesh/load_sum.c',
  'mesh/loads.c',
  'mesh/mesh.c',
  'mesh/position.c',
  'mesh/rigid_motion.c',
  'mesh/section.c',
  'mesh/snapshot.c',
  'mesh/supports.c',
  'mesh/temperature.c',
  'model/model.c',
  'model/monitor.c',
  'model/norms.c',
  'model/restraints.c',
  'model/state.c',
  'static/arc_length.c',
  'static/branch_switch.c',
  'static/convergence.c',
  'static/critical.c',
  'static/driver.c',
  'static/first_limit.c',
  'static/linear.c',
  'static/load_step.c',
  'static/method.c',
  'static/path_to_limit.c',
  'static/newton.c',
  'static/picard.c',
  'static/settings.c',
)
if have_umfpack
  library_sources += files('linalg/umfpack.c')
endif

private_include = include_directories('.')
library_deps = suitesparse_deps + [m_dep]
version_script = meson.current_source_dir() / 'micropolar.map'
version_script_arg = '-Wl,--version-script=' + version_script

kernel_sources = files('lattice/element_kernel.c', 'linalg/band_kernel.c', 'linalg/batch_kernel.c')
kernel_objects = []
foreach lanes, flags : kernel_flags
  kernel_objects += static_library('kernels-' + lanes, kernel_sources,
    c_args: library_args + flags + ['-DMPX_LANES=' + lanes],
    include_directories: [public_include, private_include],
    gnu_symbol_visibility: 'hidden',
    pic: true,
    build_by_default: false).extract_all_objects(recursive: false)
endforeach

library_kwargs = {
  'objects': kernel_objects,
  'include_directories': [public_include, private_include],
  'dependencies': library_deps,
  'gnu_symbol_visibility': 'hidden',
  'install': true,
}
# What a program needs in order to link the static library. See MP_API in version.h.
static_args = is_windows ? ['-DMP_STATIC'] : []
user_args = get_option('default_library') == 'static' ? static_args : []

if is_windows and get_option('default_library') != 'static'
  # The two cannot share their objects, or a program would export what it links statically.
  micropolar_lib = shared_library('micropolar', library_sources,
    c_args: library_args + ['-DMPX_BUILDING_DLL'],
    version: meson.project_version(),
    soversion: '1',
    kwargs: library_kwargs)
  if get_option('default_library') == 'both'
    static_library('micropolar', library_sources,
      c_args: library_args + static_args,
      kwargs: library_kwargs)
  endif
else
  micropolar_lib = library('micropolar', library_sources,
    c_args: library_args + static_args,
    link_args: is_elf ? [version_script_arg] : [],
    link_depends: version_script,
    version: meson.project_version(),
    soversion: '1',
    kwargs: library_kwargs)
endif

micropolar_dep = declare_dependency(link_with: micropolar_lib,
  include_directories: public_include,
  compile_args: user_args)
meson.override_dependency('micropolar', micropolar_dep)

# For tests of what the shared library hides.
micropolar_internal_dep = declare_dependency(
  link_with: static_library('micropolar-internal',
    objects: micropolar_lib.extract_all_objects(recursive: true),
    build_by_default: false),
  include_directories: [public_include, private_include],
  compile_args: library_args + static_args,
  dependencies: library_deps)

summary('UMFPACK', have_umfpack, bool_yn: true)
