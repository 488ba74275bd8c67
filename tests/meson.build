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

subdir('abi')
subdir('faults')
subdir('package')
subdir('mpbeam')
