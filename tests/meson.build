cmocka_dep = dependency('cmocka', required: tests_option)
if not cmocka_dep.found()
  subdir_done()
endif

# Link this with micropolar_dep or micropolar_internal_dep.
support_include = include_directories('support')
support_dep = declare_dependency(
  link_with: static_library('test-support',
    'support/assertions.c', 'support/drawing.c', 'support/models.c', 'support/readers.c',
    include_directories: public_include,
    dependencies: cmocka_dep),
  include_directories: support_include,
  dependencies: [cmocka_dep, m_dep])

# Most tests use the shared library as its users do. These few need its insides.
internal_tests = ['element/test_beam', 'element/test_frame', 'linalg/test_matrix',
                  'mesh/test_assembly', 'solve/test_pivoting', 'validation/test_frames']
public_tests = ['core/test_refusals', 'core/test_stiffness', 'mesh/test_awkward',
                'mesh/test_features', 'solve/test_imperfections', 'solve/test_margin',
                'solve/test_modes', 'solve/test_recovery', 'solve/test_sections',
                'solve/test_stability', 'solve/test_static', 'solve/test_warnings',
                'solve/test_differences', 'solve/test_divisions',
                'validation/test_classical', 'validation/test_properties',
                'validation/test_published']
foreach path : internal_tests + public_tests
  library_dep = path in internal_tests ? micropolar_internal_dep : micropolar_dep
  name = path.replace('/test_', '-')
  test(name, executable(name, path + '.c', dependencies: [library_dep, support_dep]),
    suite: path.split('/')[0], timeout: 600)
endforeach

executable('bench-scaling', 'bench/scaling.c', dependencies: [micropolar_dep, support_dep])

subdir('abi')
subdir('faults')
subdir('package')
subdir('mpbeam')
