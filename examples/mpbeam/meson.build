mpbeam_yaml_dep = dependency('yaml-0.1', required: mpbeam_option)
mpbeam_jansson_dep = dependency('jansson', version: '>=2.8', required: mpbeam_option)
mpbeam_found = mpbeam_yaml_dep.found() and mpbeam_jansson_dep.found()
if not mpbeam_found
  subdir_done()
endif

# The reader needs the library's headers but none of its code, so it is tested and fuzzed alone.
mpbeam_base_dep = declare_dependency(
  compile_args: '-D_GNU_SOURCE',
  include_directories: [include_directories('.'), public_include],
  dependencies: [m_dep, mpbeam_yaml_dep, dependency('iconv')])

mpbeam_reader = static_library('mpbeam-reader',
  'base/accents.c',
  'base/atomic_file.c',
  'base/memory.c',
  'base/paths.c',
  'base/problem.c',
  'base/spelling.c',
  'base/text.c',
  'input/apply_case.c',
  'input/case_names.c',
  'input/density.c',
  'input/keys.c',
  'input/properties.c',
  'input/quantity.c',
  'input/read_analysis.c',
  'input/read_beam.c',
  'input/read_cases.c',
  'input/read_core.c',
  'input/read_custom_core.c',
  'input/read_limits.c',
  'input/read_loads.c',
  'input/read_materials.c',
  'input/read_model.c',
  'input/read_supports.c',
  'input/reader.c',
  'input/suggestions.c',
  'input/units.c',
  'input/variables.c',
  'model/combinations.c',
  'model/kinds.c',
  'model/model.c',
  'model/names.c',
  'model/parts.c',
  'sweep/grid.c',
  'warnings/custom_core.c',
  'warnings/materials.c',
  'warnings/overridden.c',
  'warnings/unused_settings.c',
  'yaml/dialect.c',
  'yaml/document.c',
  'yaml/encoding.c',
  'yaml/node.c',
  'yaml/parser.c',
  dependencies: mpbeam_base_dep)
mpbeam_reader_dep = declare_dependency(link_with: mpbeam_reader, dependencies: mpbeam_base_dep)

mpbeam_sources = files(
  'check/assessment.c',
  'check/combination.c',
  'check/doubts.c',
  'check/examination.c',
  'check/moving_case.c',
  'check/shares.c',
  'check/state.c',
  'check/worst_positions.c',
  'commands/check.c',
  'commands/compare.c',
  'commands/core.c',
  'commands/export.c',
  'commands/help.c',
  'commands/modes.c',
  'commands/new.c',
  'commands/optimize.c',
  'commands/options.c',
  'commands/solve.c',
  'commands/sweep.c',
  'main.c',
  'run/analyses.c',
  'run/beam_error.c',
  'run/build.c',
  'run/checked.c',
  'run/comparison.c',
  'run/element_limit.c',
  'run/interrupts.c',
  'run/ordered_pool.c',
  'run/progress.c',
  'run/refusals.c',
  'run/results.c',
  'run/run.c',
  'run/supports_and_loads.c',
  'sweep/design.c',
  'sweep/limit_map.c',
  'sweep/report.c',
  'sweep/rows.c',
  'sweep/scatter.c',
  'sweep/survey.c')

mpbeam_nlopt_dep = dependency('nlopt', version: '>=2.5', required: get_option('nlopt'))
if mpbeam_nlopt_dep.found()
  mpbeam_sources += files(
    'optimize/candidates.c',
    'optimize/checked_design.c',
    'optimize/constraints.c',
    'optimize/cutting_plane.c',
    'optimize/descent.c',
    'optimize/optimum.c',
    'optimize/refused_words.c',
    'optimize/search.c',
    'optimize/settle.c',
    'optimize/space.c',
    'optimize/starts.c')
endif

subdir('output')

mpbeam = executable('mpbeam', mpbeam_sources, mpbeam_output_sources,
  c_args: '-DMPBEAM_HAS_NLOPT=@0@'.format(mpbeam_nlopt_dep.found().to_int()),
  dependencies: [mpbeam_reader_dep, mpbeam_jansson_dep, mpbeam_nlopt_dep, micropolar_dep,
                 dependency('threads')],
  install_rpath: program_rpath,
  install: true)
install_man('mpbeam.1')
