if not mpbeam_found
  subdir_done()
endif

foreach name : ['quantity', 'document', 'model', 'cores', 'suggestions', 'cases']
  test('reader-' + name,
    executable('test_' + name, 'reader/test_' + name + '.c', 'reader/fixture.c',
      dependencies: [mpbeam_reader_dep, cmocka_dep]),
    suite: 'mpbeam')
endforeach

test('reader-printing',
  executable('test_printing', 'reader/test_printing.c', 'reader/fixture.c',
    '../../examples/mpbeam/output/yaml.c',
    dependencies: [mpbeam_reader_dep, cmocka_dep]),
  suite: 'mpbeam')

mpbeam_python = find_program('python3', required: tests_option)
if not mpbeam_python.found()
  subdir_done()
endif

foreach name : ['published', 'keys', 'warnings', 'thresholds', 'interface', 'sweep', 'edges',
                'checked', 'densities', 'drawing', 'specimens', 'cases', 'check', 'optimize', 'jobs']
  test('commands-' + name, mpbeam_python,
    args: ['-B', files('commands/test_' + name + '.py')],
    env: {'MPBEAM': mpbeam.full_path()},
    depends: mpbeam,
    suite: 'mpbeam',
    timeout: 600)
endforeach

subdir('output')
